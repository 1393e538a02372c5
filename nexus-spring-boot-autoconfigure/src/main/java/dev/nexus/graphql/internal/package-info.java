/** Turns the catalog into GraphQL type definitions, with no running application. Not API. */
@NullMarked
package dev.nexus.graphql.internal;

import org.jspecify.annotations.NullMarked;
