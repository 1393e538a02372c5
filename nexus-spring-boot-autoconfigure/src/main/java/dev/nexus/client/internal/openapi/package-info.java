/** Describes a manifest's REST routes and event streams as an OpenAPI 3.1 document. */
@NullMarked
package dev.nexus.client.internal.openapi;

import org.jspecify.annotations.NullMarked;
