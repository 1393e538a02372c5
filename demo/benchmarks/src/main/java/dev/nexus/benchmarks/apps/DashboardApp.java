package dev.nexus.benchmarks.apps;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusException;
import dev.nexus.NonBlocking;
import java.lang.management.ManagementFactory;
import org.springframework.context.annotation.Import;

/** {@link NexusApp}, with a call that fails and a look at the heap. */
@Import(NexusApp.class)
public class DashboardApp {

    @AsQuery
    @NonBlocking
    public Pet lostPet() {
        throw NexusException.notFound("The pet has run away");
    }

    @AsRest("GET /heap")
    public long retainedBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
