package dev.nexus.support.servers;

import java.io.IOException;
import java.io.UncheckedIOException;

/** An installed server that the tests started, on a free loopback port and with a temporary data folder. */
public final class OwnServer implements AutoCloseable {

    private final Server server;
    private final PrivateFolder folder = new PrivateFolder();
    private final Thread cleanUp = new Thread(this::close);
    private final int port;
    private String address;
    private Server.Running running;

    OwnServer(Server server) {
        this.server = server;
        Runtime.getRuntime().addShutdownHook(cleanUp);
        try {
            this.port = Servers.freePort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        start();
    }

    public synchronized String address() {
        return address;
    }

    /** Starts it again after {@link #kill}, with the same address and data. */
    public synchronized void start() {
        try {
            running = server.start(folder, port);
            address = running.address();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("The installed " + server.name() + " did not start", e);
        }
    }

    public synchronized void kill() {
        if (running != null) {
            running.stop().run();
            running = null;
        }
    }

    @Override
    public synchronized void close() {
        try (folder) {
            kill();
        }
    }
}
