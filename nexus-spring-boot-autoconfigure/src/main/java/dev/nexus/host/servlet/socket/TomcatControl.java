package dev.nexus.host.servlet.socket;

import dev.nexus.server.internal.socket.SocketLoop;
import jakarta.websocket.Session;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.tomcat.websocket.Constants;
import org.apache.tomcat.websocket.WsSession;

/** Pauses a Tomcat session with no thread, and bounds the writes that Tomcat only has in blocking form. */
final class TomcatControl extends SessionControl {

    /** For a ping, a pong or a close frame that finds the connection full. */
    private static final long CONTROL_FRAME_MILLIS = 5000;

    /** Messages are read in pieces of this size, whatever the application has set for its own endpoints. */
    private static final int PIECE = 8192;

    /** Resumed while its reader is just leaving, Tomcat overlooks what it has buffered until more arrives. */
    private static final long LEAVING_MILLIS = 10;

    private final WsSession session;

    private TomcatControl(WsSession session) {
        this.session = session;
    }

    static SessionControl create(Session session, Duration closeTimeout) {
        session.getUserProperties().put(Constants.SESSION_CLOSE_TIMEOUT_PROPERTY, closeTimeout.toMillis());
        session.setMaxTextMessageBufferSize(PIECE);
        session.setMaxBinaryMessageBufferSize(PIECE);
        allow(session, CONTROL_FRAME_MILLIS);
        return new TomcatControl((WsSession) session);
    }

    private static void allow(Session session, long millis) {
        session.getUserProperties().put(Constants.BLOCKING_SEND_TIMEOUT_PROPERTY, millis);
        session.getUserProperties().put(Constants.ABNORMAL_SESSION_CLOSE_SEND_TIMEOUT_PROPERTY, millis);
    }

    @Override
    void suspend(Runnable suspended) {
        session.suspend();
        suspended.run();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The loop logs failures.
    void resume(SocketLoop loop) {
        loop.schedule(session::resume, LEAVING_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    void hurry(Session closing) {
        allow(closing, 1);
    }
}
