package dev.nexus.core.pipeline;

import org.springframework.context.SmartLifecycle;

/** Something that acts once as the application shuts down. Pausing the context, as tests do, passes it by. */
public abstract class ShutdownStage implements SmartLifecycle {

    private final int phase;
    private volatile boolean running;
    private volatile boolean begun;

    protected ShutdownStage(int phase) {
        this.phase = phase;
    }

    /** Runs when {@link #isShuttingDown} has turned true. */
    protected abstract void onShutdown();

    public final boolean isShuttingDown() {
        return begun;
    }

    @Override
    public final void start() {
        running = true;
        begun = false;
    }

    @Override
    public final void stop() {
        running = false;
        begun = true;
        onShutdown();
    }

    @Override
    public final boolean isRunning() {
        return running;
    }

    @Override
    public final boolean isPauseable() {
        return false;
    }

    @Override
    public final int getPhase() {
        return phase;
    }
}
