/** Serves the catalog's GraphQL schemas over HTTP, server-sent events and graphql-ws. */
@NullMarked
package dev.nexus.graphql;

import org.jspecify.annotations.NullMarked;
