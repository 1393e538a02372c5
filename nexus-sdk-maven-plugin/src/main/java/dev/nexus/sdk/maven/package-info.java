/** The Maven goals. */
@NullMarked
package dev.nexus.sdk.maven;

import org.jspecify.annotations.NullMarked;
