package dev.nexus.trace.internal.recording;

import dev.nexus.trace.internal.TraceBuffer;
import dev.nexus.trace.internal.TraceBuffer.Shelf;
import io.micrometer.tracing.TraceContext;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Decides, as a trace begins, whether it is kept even if it turns out neither failed nor slow. */
final class Sampling {

    private static final int REMEMBERED = 1024;

    private final Allowance sampled;
    private final Allowance unsampled;

    /** The ids of kept traces, so that their deliveries are kept too. A collision only loses that. */
    private final AtomicReferenceArray<String> recent = new AtomicReferenceArray<>(REMEMBERED);

    Sampling(NexusTraceProperties properties) {
        this.sampled = new Allowance(properties.sampledPerSecond());
        this.unsampled = new Allowance(properties.unsampledPerSecond());
    }

    /** Returns where the trace belongs, or null if nowhere. */
    @Nullable
    Shelf choose(@Nullable TraceContext trace, boolean continued, long now) {
        if (trace == null) {
            return unsampled.take(now) ? Shelf.ORDINARY : null;
        }
        if (continued) {
            String id = trace.traceId();
            if (id.startsWith(TraceBuffer.KEPT_PREFIX)) {
                return Shelf.NOTABLE;
            }
            if (id.equals(recent.get(slotOf(id)))) {
                return Shelf.ORDINARY;
            }
        }
        if ((Boolean.TRUE.equals(trace.sampled()) && sampled.take(now)) || unsampled.take(now)) {
            recent.set(slotOf(trace.traceId()), trace.traceId());
            return Shelf.ORDINARY;
        }
        return null;
    }

    private static int slotOf(String id) {
        return id.hashCode() & (REMEMBERED - 1);
    }

    /** So many a second, all of which can be taken at once. A refusal, the usual answer under load, only reads. */
    private static final class Allowance {

        private static final long SECOND = 1_000_000_000;

        private final long cost;
        private final AtomicLong spentUntil = new AtomicLong(System.nanoTime());

        Allowance(int perSecond) {
            this.cost = perSecond == 0 ? 2 * SECOND : SECOND / perSecond;
        }

        boolean take(long now) {
            while (true) {
                long before = spentUntil.get();
                long debt = Math.max(before - now, 0) + cost;
                if (debt > SECOND) {
                    return false;
                }
                if (spentUntil.compareAndSet(before, now + debt)) {
                    return true;
                }
            }
        }
    }
}
