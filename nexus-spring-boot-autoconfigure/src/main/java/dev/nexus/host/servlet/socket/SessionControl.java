package dev.nexus.host.servlet.socket;

import dev.nexus.server.internal.socket.SocketLoop;
import jakarta.websocket.Session;
import java.time.Duration;
import java.util.concurrent.Semaphore;

/** What the Jakarta API has no word for. This one serves any container, and {@link TomcatControl} does better. */
class SessionControl {

    private final Semaphore resumed = new Semaphore(0);

    static SessionControl of(Session session, Duration closeTimeout) {
        return session.getClass().getName().equals("org.apache.tomcat.websocket.WsSession")
                ? TomcatControl.create(session, closeTimeout)
                : new SessionControl();
    }

    /** Is called on the container's thread, between two messages. No more are read until {@link #resume}. */
    void suspend(Runnable suspended) {
        suspended.run();
        try {
            resumed.acquire();
        } catch (InterruptedException containerStopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Is called on the loop, once for each suspension. */
    void resume(SocketLoop loop) {
        resumed.release();
    }

    /** Prepares for a close that is not to wait for the client. */
    void hurry(Session session) {
        session.setMaxIdleTimeout(1);
    }
}
