package dev.nexus.ws;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Pings one client at a fixed pace, and notices when it has gone silent. Confined to the event loop. */
final class Heartbeat {

    private static final int MISSES_ALLOWED = 2;

    private int unanswered;
    private @Nullable Future<?> timer;

    /** Starts pinging. Silence does not count while {@code deaf} holds, since an answer would not be read. */
    void start(ScheduledExecutorService loop, Duration interval, BooleanSupplier deaf, Runnable ping, Runnable dead) {
        if (interval.isZero()) {
            return;
        }
        Runnable beat = () -> {
            if (deaf.getAsBoolean()) {
                heard();
            }
            if (unanswered++ < MISSES_ALLOWED) {
                ping.run();
            } else {
                dead.run();
            }
        };
        timer = loop.scheduleWithFixedDelay(beat, interval.toNanos(), interval.toNanos(), TimeUnit.NANOSECONDS);
    }

    void heard() {
        unanswered = 0;
    }

    void stop() {
        if (timer != null) {
            timer.cancel(false);
        }
    }
}
