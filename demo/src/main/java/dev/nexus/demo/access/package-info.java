/** Says who is calling. No unit claims this module, so it runs in all of them. */
@NexusModule(value = "access", description = "Turns tokens into identities, in every unit")
@NullMarked
package dev.nexus.demo.access;

import dev.nexus.NexusModule;
import org.jspecify.annotations.NullMarked;
