/** Request matchers for applications that use Spring Security. */
@NullMarked
package dev.nexus.dashboard.security;

import org.jspecify.annotations.NullMarked;
