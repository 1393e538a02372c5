package dev.nexus.ws;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Shutdown;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.springframework.context.SmartLifecycle;

/** Counts connections over all paths, and closes them when the application shuts down. Thread-safe. */
final class Admissions implements SmartLifecycle {

    private final int limit;
    private final Semaphore places;
    private final Set<Connection> connections = ConcurrentHashMap.newKeySet();
    private volatile boolean running;
    private volatile boolean shuttingDown;

    Admissions(int limit) {
        this.limit = limit;
        this.places = new Semaphore(limit);
    }

    static NexusException shuttingDown() {
        return NexusException.unavailable("The server is shutting down");
    }

    /** Takes a place for an upgrade, or refuses it with {@code UNAVAILABLE}. */
    void reserve() {
        if (shuttingDown) {
            throw shuttingDown();
        }
        if (!places.tryAcquire()) {
            throw NexusException.unavailable("The server has reached its limit of " + limit + " socket connections");
        }
    }

    /** Gives back the place of an upgrade that made no connection. */
    void release() {
        places.release();
    }

    void opened(Connection connection) {
        connections.add(connection);
        if (shuttingDown) {
            connection.shutDown();
        }
    }

    void closed(Connection connection) {
        connections.remove(connection);
        release();
    }

    @Override
    public void start() {
        running = true;
        shuttingDown = false;
    }

    @Override
    public void stop() {
        running = false;
        shuttingDown = true;
        connections.forEach(Connection::shutDown);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }

    /** Stops before the pipeline ends its streams, so that each connection knows why they end. */
    @Override
    public int getPhase() {
        return Shutdown.PHASE + 1;
    }

    boolean isShuttingDown() {
        return shuttingDown;
    }
}
