/** What the front end, units and gRPC need of WebFlux. */
@NullMarked
package dev.nexus.host.webflux.views;

import org.jspecify.annotations.NullMarked;
