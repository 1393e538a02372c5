/** Digests and text encodings. */
@NullMarked
package dev.nexus.core.bytes;

import org.jspecify.annotations.NullMarked;
