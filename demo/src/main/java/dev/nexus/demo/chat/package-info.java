/** Chat rooms on a WebSocket. */
@NexusModule(value = "chat", description = "Chat rooms for visitors", deployAs = "checkout-svc")
@NullMarked
package dev.nexus.demo.chat;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
