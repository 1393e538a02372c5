/** Chat rooms on a WebSocket. */
@NexusModule(value = "chat", description = "Chat rooms for visitors")
@NullMarked
package dev.nexus.demo.chat;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
