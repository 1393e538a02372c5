/** A module whose package declares what it needs. */
@NexusModule("depot")
@NeedsService(value = "db", kind = "postgres", version = "16")
@NeedsVolume(value = "${depot.folder:/var/depot}", shared = true)
package dev.nexus.deploy.internal.manifest.depot;

import dev.nexus.NexusModule;
import dev.nexus.deploy.NeedsService;
import dev.nexus.deploy.NeedsVolume;
