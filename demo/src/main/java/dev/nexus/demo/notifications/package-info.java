/** Tells customers what happens to their orders. */
@NexusModule(value = "notifications", description = "Pushes order news to the buyer", deployAs = "checkout-svc")
@NullMarked
package dev.nexus.demo.notifications;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
