/** What GraphQL needs of WebFlux. */
@NullMarked
package dev.nexus.host.webflux.graphql;

import org.jspecify.annotations.NullMarked;
