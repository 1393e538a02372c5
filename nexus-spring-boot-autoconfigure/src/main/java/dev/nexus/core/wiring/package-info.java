/** Collects wiring mistakes at start-up and reports them together. Not API. */
@NullMarked
package dev.nexus.core.wiring;

import org.jspecify.annotations.NullMarked;
