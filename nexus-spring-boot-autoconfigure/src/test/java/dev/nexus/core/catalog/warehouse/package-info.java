@NexusModule("warehouse")
package dev.nexus.core.catalog.warehouse;

import dev.nexus.NexusModule;
