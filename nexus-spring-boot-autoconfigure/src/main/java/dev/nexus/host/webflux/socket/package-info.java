/** Supplies sockets on WebFlux. Not API. */
@NullMarked
package dev.nexus.host.webflux.socket;

import org.jspecify.annotations.NullMarked;
