/** Supplies sockets through a servlet container's Jakarta WebSocket support. Not API. */
@NullMarked
package dev.nexus.host.servlet.socket;

import org.jspecify.annotations.NullMarked;
