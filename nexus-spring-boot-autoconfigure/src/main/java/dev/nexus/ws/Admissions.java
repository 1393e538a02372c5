package dev.nexus.ws;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Phases;
import dev.nexus.core.pipeline.ShutdownStage;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Counts connections over all paths, and closes them when the application shuts down. Thread-safe. */
final class Admissions extends ShutdownStage {

    private final int limit;
    private final Semaphore places;
    private final Set<Connection> connections = ConcurrentHashMap.newKeySet();

    Admissions(int limit) {
        super(Phases.SOCKETS);
        this.limit = limit;
        this.places = new Semaphore(limit);
    }

    static NexusException shuttingDown() {
        return NexusException.unavailable("The server is shutting down");
    }

    /** Takes a place for an upgrade, or refuses it with {@code UNAVAILABLE}. */
    void reserve() {
        if (isShuttingDown()) {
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
        if (isShuttingDown()) {
            connection.shutDown();
        }
    }

    void closed(Connection connection) {
        connections.remove(connection);
        release();
    }

    @Override
    protected void onShutdown() {
        connections.forEach(Connection::shutDown);
    }
}
