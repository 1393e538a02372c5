/** Writes the TypeScript declarations of the browser client from a manifest. */
@NullMarked
package dev.nexus.client.internal.typescript;

import org.jspecify.annotations.NullMarked;
