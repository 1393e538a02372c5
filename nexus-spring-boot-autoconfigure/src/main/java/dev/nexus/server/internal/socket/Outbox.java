package dev.nexus.server.internal.socket;

import dev.nexus.server.internal.EventLoops;
import dev.nexus.server.internal.socket.SendBuffer.Entry;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Sends frames to one client in order, from any thread, without ever waiting for that client. The socket is given
 * frames only while it is writable, so that the rest can be dropped to make way for a close frame.
 */
public final class Outbox {

    private static final Closure NOT_READING = new Closure(1008, "Send buffer full");

    /** Charged for each frame on top of its bytes, so that empty frames fill the buffer too. */
    private static final int FRAME_OVERHEAD = 64;

    private final Socket socket;
    private final SendBuffer buffer;
    private final Runnable closing;
    private final AtomicBoolean drainScheduled = new AtomicBoolean();
    private final AtomicReference<@Nullable Closure> closure = new AtomicReference<>();

    /** Touched only on the loop. */
    private boolean draining;

    /** @param closing runs on the loop once a close frame is on its way */
    Outbox(Socket socket, long limit, Runnable closing) {
        this.socket = socket;
        this.buffer = new SendBuffer(limit);
        this.closing = closing;
    }

    /** Makes a frame that other outboxes can {@linkplain SocketFrame#share share}. */
    public SocketFrame frameOf(byte[] text) {
        return socket.textFrame(text);
    }

    /** Puts the first frame in place, and sends it once others have been told that they can add theirs. */
    public void greet(byte[] text, Runnable announce) {
        buffer.add(new Entry(frameOf(text), 0, null));
        announce.run();
        wake();
    }

    public void send(byte[] text) {
        send(frameOf(text));
    }

    /** Sends a frame, or closes the connection if its buffer is full. */
    public void send(SocketFrame frame) {
        if (buffer.isFull()) {
            letLoopCatchUp();
        }
        if (buffer.add(new Entry(frame, frame.size() + FRAME_OVERHEAD, null))) {
            wake();
        } else {
            abort(NOT_READING);
        }
    }

    /** Sends a frame whose sender waits for it to be written before sending another. It is not charged. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void sendPaced(byte[] text, Runnable whenWritten) {
        // Scheduled, not executed: the loop then serves its other sockets between the items of a fast stream.
        buffer.add(new Entry(frameOf(text), 0, () -> socket.loop().schedule(whenWritten, 0, TimeUnit.NANOSECONDS)));
        wake();
    }

    /** Sends a close frame after those that wait, and takes no more. */
    public void close(Closure reason) {
        seal(reason, false);
    }

    /** Sends a close frame in place of those that wait. */
    void abort(Closure reason) {
        seal(reason, true);
    }

    public boolean isClosed() {
        return buffer.isSealed();
    }

    /** Returns the first reason that it was given to close, if any. */
    @Nullable
    Closure closure() {
        return closure.get();
    }

    void discard() {
        buffer.discard();
    }

    /** Writes as much as the socket will take. Call it on the loop. */
    void drain() {
        if (draining) {
            return;
        }
        draining = true;
        try {
            while (writeBatch()) {
                socket.flush();
            }
        } finally {
            draining = false;
        }
    }

    private boolean writeBatch() {
        boolean wrote = false;
        Entry entry;
        while (socket.isWritable() && (entry = buffer.poll()) != null) {
            socket.write(entry.frame(), entry.whenWritten());
            wrote = true;
        }
        return wrote;
    }

    /** A worker can fill the buffer faster than a busy server empties it, which is not the client's fault. */
    private void letLoopCatchUp() {
        if (EventLoops.isCurrent()) {
            return;
        }
        CompletableFuture<Boolean> caughtUp = new CompletableFuture<>();
        onLoop(() -> catchUp(caughtUp));
        caughtUp.completeOnTimeout(false, 1, TimeUnit.SECONDS).join();
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void catchUp(CompletableFuture<Boolean> caughtUp) {
        drain();
        if (buffer.isFull() && socket.isBusy() && !caughtUp.isDone()) {
            socket.loop().schedule(() -> catchUp(caughtUp), 1, TimeUnit.MILLISECONDS);
        } else {
            caughtUp.complete(true);
        }
    }

    private void seal(Closure reason, boolean dropOthers) {
        closure.compareAndSet(null, reason);
        if (buffer.seal(new Entry(socket.closeFrame(reason), 0, null), dropOthers)) {
            onLoop(closing);
            wake();
        }
    }

    private void wake() {
        if (socket.inLoop()) {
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
            socket.loop().execute(task);
        } catch (RejectedExecutionException serverStopped) {
            discard();
        }
    }
}
