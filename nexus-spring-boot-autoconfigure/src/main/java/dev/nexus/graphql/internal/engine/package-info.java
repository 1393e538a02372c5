/** Runs GraphQL documents: fetchers that call the pipeline, limits, the document cache and errors. Not API. */
@NullMarked
package dev.nexus.graphql.internal.engine;

import org.jspecify.annotations.NullMarked;
