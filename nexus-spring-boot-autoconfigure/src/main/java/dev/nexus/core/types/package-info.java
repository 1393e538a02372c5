/** Describes Java types as the application's Jackson really writes and reads them. Not API. */
@NullMarked
package dev.nexus.core.types;

import org.jspecify.annotations.NullMarked;
