/** Lets reactive Spring Security say who is calling. */
@NullMarked
package dev.nexus.host.webflux.security;

import org.jspecify.annotations.NullMarked;
