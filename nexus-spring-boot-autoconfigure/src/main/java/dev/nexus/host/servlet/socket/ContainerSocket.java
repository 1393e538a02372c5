package dev.nexus.host.servlet.socket;

import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.Socket;
import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketFrame;
import dev.nexus.server.internal.socket.SocketListener;
import dev.nexus.server.internal.socket.SocketLoop;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A container's session as a socket. The container takes one frame at a time. */
final class ContainerSocket implements Socket {

    private static final Log logger = LogFactory.getLog(ContainerSocket.class);

    /** A container does not say why a write takes long. After this time it is put down to the client. */
    private static final long PROMPT_NANOS = Duration.ofMillis(250).toNanos();

    private final Session session;
    private final SocketLoop loop;
    private final SessionControl control;
    private final MessageReader reader;
    private final Runnable whenClosed;
    private @Nullable SocketListener listener;
    private boolean writing;
    private long writingSince;
    private boolean closed;

    /** Call it as the session opens, before the container reads from it. */
    ContainerSocket(Session session, SocketLoop loop, SocketAcceptor acceptor, Runnable whenClosed) {
        this.session = session;
        this.loop = loop;
        this.control = SessionControl.of(session, acceptor.closeTimeout());
        this.reader = new MessageReader(loop, control, acceptor.maxMessageSize(), this::tell);
        this.whenClosed = whenClosed;
        // The protocols have their own rules for clients that are silent or slow.
        session.setMaxIdleTimeout(0);
        session.getAsyncRemote().setSendTimeout(0);
    }

    void open(SocketAcceptor acceptor) {
        loop.execute(() -> {
            listener = acceptor.accept(this);
            if (listener == null) {
                drop();
            } else {
                call(SocketListener::onOpen);
            }
        });
        reader.listenTo(session);
    }

    /** The container has ended the session, or has sent the close frame and sees to the rest itself. */
    void ended(int code) {
        loop.execute(() -> end(code));
    }

    /** A container reports a broken frame here, and then closes with the code for it. */
    void failed(Throwable failure) {
        logger.debug("Socket " + session.getId() + " failed", failure);
    }

    private void end(int code) {
        if (closed) {
            return;
        }
        closed = true;
        SocketListener last = listener;
        listener = null;
        try {
            if (last != null) {
                if (Closure.isCode(code)) {
                    last.onCloseFrame(code);
                }
                last.onClosed();
            }
        } finally {
            reader.pause(false);
            whenClosed.run();
        }
    }

    private void tell(Consumer<SocketListener> event) {
        loop.execute(() -> call(event));
    }

    private void call(Consumer<SocketListener> event) {
        SocketListener current = listener;
        if (current != null) {
            try {
                event.accept(current);
            } catch (RuntimeException e) {
                current.onFailure(e);
            }
        }
    }

    @Override
    public ScheduledExecutorService loop() {
        return loop;
    }

    @Override
    public boolean inLoop() {
        return loop.isCurrent();
    }

    @Override
    public SocketFrame textFrame(byte[] utf8) {
        return new Text(new String(utf8, StandardCharsets.UTF_8), utf8.length);
    }

    @Override
    public SocketFrame pingFrame() {
        return new Control(open -> open.getBasicRemote().sendPing(ByteBuffer.allocate(0)));
    }

    @Override
    public SocketFrame closeFrame(Closure closure) {
        return new Control(open -> open.close(new CloseReason(closure::code, closure.reason())));
    }

    @Override
    public boolean isWritable() {
        return !writing && !closed;
    }

    @Override
    public boolean isBusy() {
        return writing && !closed && System.nanoTime() - writingSince < PROMPT_NANOS;
    }

    @Override
    public void write(SocketFrame frame, @Nullable Runnable whenWritten) {
        writing = true;
        writingSince = System.nanoTime();
        Consumer<Boolean> done = success -> loop.execute(() -> written(frame, success, whenWritten));
        if (frame instanceof Text text) {
            try {
                session.getAsyncRemote().sendText(text.value(), result -> done.accept(result.isOK()));
            } catch (RuntimeException e) {
                // A container that is closing the session just now may throw anything.
                failed(e);
                done.accept(false);
            }
        } else {
            aside(((Control) frame).action(), done);
        }
    }

    private void written(SocketFrame frame, boolean success, @Nullable Runnable whenWritten) {
        if (!success) {
            drop();
            return;
        }
        if (frame instanceof Text && !isBusy()) {
            call(SocketListener::onSignOfLife);
        }
        writing = false;
        if (whenWritten != null) {
            whenWritten.run();
        }
        call(SocketListener::onWritable);
    }

    /** The API's pings and closes block. They start only when all else is written, so they seldom have to wait. */
    private void aside(Action action, Consumer<Boolean> done) {
        Mono.fromCallable(() -> {
                    action.run(session);
                    return true;
                })
                .subscribeOn(Schedulers.boundedElastic())
                .doOnError(this::failed)
                .onErrorReturn(false)
                .subscribe(done);
    }

    @Override
    public void pauseReading(boolean paused) {
        reader.pause(paused && !closed);
    }

    @Override
    public void drop() {
        if (closed) {
            return;
        }
        aside(
                open -> {
                    control.hurry(open);
                    open.close(new CloseReason(CloseReason.CloseCodes.GOING_AWAY, ""));
                },
                success -> {});
        ended(CloseReason.CloseCodes.CLOSED_ABNORMALLY.getCode());
    }

    private record Text(String value, int size) implements SocketFrame {}

    private record Control(Action action) implements SocketFrame {

        @Override
        public int size() {
            return 0;
        }
    }

    @FunctionalInterface
    private interface Action {
        void run(Session session) throws IOException;
    }
}
