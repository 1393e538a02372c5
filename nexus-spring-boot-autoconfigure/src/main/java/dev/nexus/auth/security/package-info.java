/** Joins Spring Security, where the application has it: its principal, its token checks and its method security. */
@NullMarked
package dev.nexus.auth.security;

import org.jspecify.annotations.NullMarked;
