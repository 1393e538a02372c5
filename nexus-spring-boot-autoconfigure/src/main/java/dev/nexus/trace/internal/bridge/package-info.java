/** Chooses between the starter's tracer and the application's. */
@NullMarked
package dev.nexus.trace.internal.bridge;

import org.jspecify.annotations.NullMarked;
