package dev.nexus.benchmarks.apps;

import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.ratelimit.RateLimit;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import reactor.core.publisher.Mono;

/** Takes any token as the id of a valid identity. No bucket of its limits fills up again within a run. */
@EnableAutoConfiguration
@NexusModule("guarded")
public class GuardedApp implements IdentityResolver {

    private final AtomicLong resolved = new AtomicLong();

    @Override
    public Mono<Identity> resolve(String token) {
        resolved.incrementAndGet();
        return Mono.just(Identity.of(token, "visitor"));
    }

    /** A visitor's token is its address, so a success shows that both were told apart. */
    @AsRest("GET /visit")
    @NonBlocking
    @RateLimit(limit = 1, period = "1h", burst = 1_000_000)
    public void visit(Identity visitor, Call call) {
        if (!visitor.id().equals(call.clientIp())) {
            throw NexusException.conflict(visitor.id() + " called from " + call.clientIp());
        }
    }

    @AsRest("GET /once")
    @RateLimit(limit = 1, period = "1h")
    public void once() {}

    @AsRest("GET /resolved")
    public long resolved() {
        return resolved.get();
    }

    @AsRest("GET /heap")
    public long retainedBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
