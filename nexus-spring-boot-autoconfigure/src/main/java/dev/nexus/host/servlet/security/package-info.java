/** Lets servlet Spring Security say who is calling. */
@NullMarked
package dev.nexus.host.servlet.security;

import org.jspecify.annotations.NullMarked;
