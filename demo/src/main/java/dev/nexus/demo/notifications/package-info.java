/** Tells customers what happens to their orders. */
@NexusModule(value = "notifications", description = "Pushes order news to the buyer")
@NullMarked
package dev.nexus.demo.notifications;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
