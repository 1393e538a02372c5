/** Serves handlers on WebSockets, and lets any bean send events to their clients. */
@NullMarked
package dev.nexus.ws;

import org.jspecify.annotations.NullMarked;
