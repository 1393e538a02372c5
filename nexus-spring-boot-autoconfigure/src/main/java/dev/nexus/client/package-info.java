/** Serves and writes the typed browser client. */
@NullMarked
package dev.nexus.client;

import org.jspecify.annotations.NullMarked;
