/** Puts the client's files together, for serving and for writing to a folder. Not API. */
@NullMarked
package dev.nexus.client.internal;

import org.jspecify.annotations.NullMarked;
