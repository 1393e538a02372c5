/** Orders. It calls {@code users} for the customer and {@code catalog} for the pet. */
@NexusModule(value = "checkout", description = "Orders", restPrefix = "/checkout", deployAs = "checkout-svc")
@NullMarked
package dev.nexus.demo.checkout;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
