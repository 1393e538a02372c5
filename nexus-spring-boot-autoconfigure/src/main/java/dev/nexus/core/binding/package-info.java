/** Turns what a caller sent into a handler's checked Java arguments. Not API. */
@NullMarked
package dev.nexus.core.binding;

import org.jspecify.annotations.NullMarked;
