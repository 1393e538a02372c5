/**
 * The {@code client.v1} manifest, which the browser client, its types and the OpenAPI document are made from. Not API.
 */
@NullMarked
package dev.nexus.client.internal.manifest;

import org.jspecify.annotations.NullMarked;
