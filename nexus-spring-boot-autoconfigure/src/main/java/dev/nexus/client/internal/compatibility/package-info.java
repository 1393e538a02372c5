/** Tells which changes between two manifests would break the clients of the older one. */
@NullMarked
package dev.nexus.client.internal.compatibility;

import org.jspecify.annotations.NullMarked;
