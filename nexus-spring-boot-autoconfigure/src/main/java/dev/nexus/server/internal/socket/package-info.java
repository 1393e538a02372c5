/** The WebSocket that a host supplies, and what the protocols on it share. Not API. */
@NullMarked
package dev.nexus.server.internal.socket;

import org.jspecify.annotations.NullMarked;
