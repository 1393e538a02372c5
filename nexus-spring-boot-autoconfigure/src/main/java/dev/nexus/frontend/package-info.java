/** Serves a built single-page application behind every other route. */
@NullMarked
package dev.nexus.frontend;

import org.jspecify.annotations.NullMarked;
