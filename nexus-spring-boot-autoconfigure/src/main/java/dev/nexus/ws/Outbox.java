package dev.nexus.ws;

import dev.nexus.server.internal.EventLoops;
import dev.nexus.ws.SendBuffer.Entry;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.socket.DuplexChannel;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.util.concurrent.Promise;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames to one client in order, from any thread, without ever waiting for that client. Netty is given frames
 * only while the channel is writable, so that the rest can be dropped to make way for a close frame.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Netty's futures; the channel's closing is what gets observed.
final class Outbox {

    private static final WebSocketCloseStatus NOT_READING = new WebSocketCloseStatus(1008, "Send buffer full");

    /** Charged for each frame on top of its bytes, so that empty frames fill the buffer too. */
    private static final int FRAME_OVERHEAD = 64;

    private final Channel channel;
    private final SendBuffer buffer;
    private final Observer observer;
    private final AtomicBoolean drainScheduled = new AtomicBoolean();

    /** Touched only on the event loop. */
    private boolean draining;

    Outbox(Channel channel, long limit, Observer observer) {
        this.channel = channel;
        this.buffer = new SendBuffer(limit);
        this.observer = observer;
    }

    /** Puts the first frame in place, and sends it once others have been told that they can add theirs. */
    void greet(ByteBuf text, Runnable announce) {
        buffer.add(new Entry(new TextWebSocketFrame(text), 0, null));
        announce.run();
        wake();
    }

    void send(ByteBuf text) {
        send(new TextWebSocketFrame(text));
    }

    /** Sends a frame, or closes the connection if its buffer is full. */
    void send(WebSocketFrame frame) {
        if (buffer.isFull()) {
            letLoopCatchUp();
        }
        if (buffer.add(new Entry(frame, frame.content().readableBytes() + FRAME_OVERHEAD, null))) {
            wake();
        } else {
            abort(NOT_READING);
        }
    }

    /** Sends a frame whose sender waits for it to be written before sending another. It is not charged. */
    void sendPaced(ByteBuf text, Runnable whenWritten) {
        buffer.add(new Entry(new TextWebSocketFrame(text), 0, whenWritten));
        wake();
    }

    /** Sends a close frame after those that wait, and takes no more. */
    void close(WebSocketCloseStatus status) {
        seal(status, false);
    }

    /** Sends a close frame in place of those that wait. */
    void abort(WebSocketCloseStatus status) {
        seal(status, true);
    }

    boolean isClosed() {
        return buffer.isSealed();
    }

    void discard() {
        buffer.discard();
    }

    /** Writes as much as the channel will take. Call it on the event loop. */
    void drain() {
        if (draining) {
            return;
        }
        draining = true;
        try {
            while (writeBatch()) {
                channel.flush();
            }
        } finally {
            draining = false;
        }
    }

    private boolean writeBatch() {
        boolean wrote = false;
        Entry entry;
        while (channel.isWritable() && (entry = buffer.poll()) != null) {
            Runnable whenWritten = entry.whenWritten();
            channel.write(entry.frame()).addListener(write -> written(write.isSuccess(), whenWritten));
            wrote = true;
        }
        return wrote;
    }

    private void written(boolean success, @Nullable Runnable whenWritten) {
        if (!success) {
            channel.close();
            return;
        }
        if (!draining) {
            observer.clientRead();
        }
        if (whenWritten != null) {
            whenWritten.run();
        }
    }

    /** A worker can fill the buffer faster than a busy event loop empties it, which is not the client's fault. */
    private void letLoopCatchUp() {
        if (!EventLoops.isCurrent()) {
            Promise<Boolean> drained = channel.eventLoop().newPromise();
            onLoop(() -> {
                drain();
                drained.setSuccess(true);
            });
            drained.awaitUninterruptibly(1, TimeUnit.SECONDS);
        }
    }

    private void seal(WebSocketCloseStatus status, boolean dropOthers) {
        if (buffer.seal(new Entry(new CloseWebSocketFrame(status), 0, this::endOutput), dropOthers)) {
            onLoop(observer::closing);
            wake();
        }
    }

    private void wake() {
        if (channel.eventLoop().inEventLoop()) {
            drain();
        } else if (drainScheduled.compareAndSet(false, true)) {
            onLoop(() -> {
                drainScheduled.set(false);
                drain();
            });
        }
    }

    private void onLoop(Runnable task) {
        try {
            channel.eventLoop().execute(task);
        } catch (RejectedExecutionException serverStopped) {
            discard();
        }
    }

    /** Closing outright while the client is still sending would reset the connection, and lose the close frame. */
    private void endOutput() {
        if (channel instanceof DuplexChannel duplex) {
            duplex.shutdownOutput();
        }
    }

    /** Told on the event loop. */
    interface Observer {

        /** A close frame is on its way. */
        void closing();

        /** A write that had to wait for the client has gone through. */
        void clientRead();
    }
}
