package dev.nexus.server.internal.socket;

import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** What every protocol does alike: it sends through an {@link Outbox}, and closes by RFC 6455. Confined to the loop. */
public abstract class SocketProtocol implements SocketListener {

    /** The close timeout where waiting is pointless, or would hold up shutdown. */
    protected static final Duration BRIEFLY = Duration.ofSeconds(2);

    private static final Log logger = LogFactory.getLog(SocketProtocol.class);

    protected final Socket socket;
    protected final Outbox outbox;
    private final Duration closeTimeout;
    private @Nullable ScheduledFuture<?> drop;
    private boolean closed;

    protected SocketProtocol(Socket socket, long sendBuffer, Duration closeTimeout) {
        this.socket = socket;
        this.outbox = new Outbox(socket, sendBuffer, this::closing);
        this.closeTimeout = closeTimeout;
    }

    /** Stops all work, since nothing more can be sent. It may be called more than once. */
    protected abstract void end();

    @Override
    public final void onPing(SocketFrame pong) {
        outbox.send(pong);
    }

    @Override
    public final void onWritable() {
        outbox.drain();
    }

    @Override
    public final void onCloseFrame(int code) {
        if (outbox.isClosed()) {
            socket.drop();
        } else {
            abort(new Closure(code, ""));
        }
    }

    @Override
    public final void onViolation(Closure closure) {
        outbox.close(closure);
    }

    @Override
    public final void onFailure(Throwable failure) {
        logger.error("Closing " + this, failure);
        abort(Closure.SERVER_ERROR);
    }

    @Override
    public void onClosed() {
        closed = true;
        if (drop != null) {
            drop.cancel(false);
        }
        outbox.discard();
        end();
    }

    private void closing() {
        end();
        dropWithin(closeTimeout);
    }

    protected final void abort(Closure closure) {
        outbox.abort(closure);
        end();
        dropWithin(BRIEFLY);
    }

    protected final void dropWithin(Duration delay) {
        if (closed || (drop != null && drop.getDelay(TimeUnit.MILLISECONDS) <= delay.toMillis())) {
            return;
        }
        if (drop != null) {
            drop.cancel(false);
        }
        drop = socket.loop().schedule(socket::drop, delay.toMillis(), TimeUnit.MILLISECONDS);
    }
}
