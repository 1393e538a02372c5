package dev.nexus.host.servlet.socket;

import dev.nexus.core.pipeline.Phases;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/** Makes shutdown wait for the sockets to close, since a container waits only for requests. */
final class OpenSockets implements SmartLifecycle {

    private final boolean graceful;
    private final AtomicInteger count = new AtomicInteger();
    private final AtomicReference<@Nullable Runnable> whenNone = new AtomicReference<>();
    private volatile boolean running;

    OpenSockets(boolean graceful) {
        this.graceful = graceful;
    }

    void add() {
        count.incrementAndGet();
    }

    void remove() {
        if (count.decrementAndGet() == 0) {
            signalNone();
        }
    }

    private void signalNone() {
        Runnable callback = whenNone.getAndSet(null);
        if (callback != null) {
            callback.run();
        }
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public void stop(Runnable callback) {
        running = false;
        whenNone.set(callback);
        if (!graceful || count.get() == 0) {
            signalNone();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }

    @Override
    public int getPhase() {
        return Phases.DRAINING;
    }
}
