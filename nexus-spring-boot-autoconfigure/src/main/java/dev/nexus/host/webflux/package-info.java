/** Mounts the routes in a Spring WebFlux application. Not API. */
@NullMarked
package dev.nexus.host.webflux;

import org.jspecify.annotations.NullMarked;
