package dev.nexus.benchmarks.rabbit;

import dev.nexus.AsRest;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.pubsub.Topic;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Publishes numbered messages, each until the broker has confirmed it. */
@EnableAutoConfiguration
public class FaultPublisherApp {

    private static final int MAX_TRIES = 1200;

    private final Topic<Sale> sales;

    FaultPublisherApp(Topic<Sale> sales) {
        this.sales = sales;
    }

    /** Returns how many publishes were refused on the way. */
    @AsRest("POST /publish")
    public int publish(int from, int to) throws InterruptedException, ExecutionException {
        AtomicInteger next = new AtomicInteger(from);
        AtomicInteger refused = new AtomicInteger();
        Burst.inParallel(4, () -> {
            for (int number = next.getAndIncrement(); number < to; number = next.getAndIncrement()) {
                refused.addAndGet(publishUntilConfirmed(number));
                // Slow enough that each fault meets publishes in flight.
                Thread.sleep(5);
            }
            return true;
        });
        return refused.get();
    }

    private int publishUntilConfirmed(int number) throws InterruptedException {
        for (int refusals = 0; ; refusals++) {
            try {
                sales.publish(Sale.numbered(number));
                return refusals;
            } catch (NexusException e) {
                if (e.code() != ErrorCode.UNAVAILABLE || refusals == MAX_TRIES) {
                    throw e;
                }
                Thread.sleep(100);
            }
        }
    }
}
