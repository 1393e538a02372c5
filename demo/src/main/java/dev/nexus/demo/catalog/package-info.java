/** The pets on sale. */
@NexusModule(value = "catalog", description = "The pets on sale", deployAs = "checkout-svc")
@NullMarked
package dev.nexus.demo.catalog;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
