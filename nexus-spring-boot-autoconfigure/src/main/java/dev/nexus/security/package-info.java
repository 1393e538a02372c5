/** Request matchers for applications that use Spring Security. */
@NullMarked
package dev.nexus.security;

import org.jspecify.annotations.NullMarked;
