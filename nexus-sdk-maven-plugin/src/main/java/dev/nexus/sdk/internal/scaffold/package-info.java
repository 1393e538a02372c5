/** Generates an application and its entities from templates. */
@NullMarked
package dev.nexus.sdk.internal.scaffold;

import org.jspecify.annotations.NullMarked;
