package dev.nexus.pubsub.internal;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import java.util.List;

/** A bean that names the subscribers in other units whose queues must exist before this one publishes. */
@FunctionalInterface
public interface RemoteSubscribers {

    /** The bean that is defined when topics are in memory, where they cannot reach another unit. */
    String MEMORY_TRANSPORT_BEAN = "nexusMemoryTransport";

    List<Catalog.Exposed<Exposure.Subscriber>> list();
}
