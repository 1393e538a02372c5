package dev.nexus.host.servlet.socket;

import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.SocketListener;
import dev.nexus.server.internal.socket.SocketLoop;
import jakarta.websocket.MessageHandler;
import jakarta.websocket.PongMessage;
import jakarta.websocket.Session;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts together the pieces that the container reads, and hands whole messages to the loop. It keeps no buffer between
 * messages. The container calls it from one thread at a time.
 */
final class MessageReader {

    /** How far the container's thread may get ahead of the loop, in bytes. */
    private static final int LEAD = 64 * 1024;

    /** Charged for each message, so that small ones reach the lead too. */
    private static final int OVERHEAD = 2048;

    private final SocketLoop loop;
    private final SessionControl control;
    private final int limit;
    private final Consumer<Consumer<SocketListener>> tell;
    private final AtomicLong ahead = new AtomicLong();
    private final AtomicBoolean heard = new AtomicBoolean();
    private @Nullable ByteArrayOutputStream pieces;
    private String highSurrogate = "";
    private boolean refused;
    private volatile boolean paused;

    /** Touched only on the loop. */
    private boolean suspended;

    /** @param tell runs a call of the listener on the loop */
    MessageReader(SocketLoop loop, SessionControl control, int limit, Consumer<Consumer<SocketListener>> tell) {
        this.loop = loop;
        this.control = control;
        this.limit = limit;
        this.tell = tell;
    }

    void listenTo(Session session) {
        session.addMessageHandler(String.class, (MessageHandler.Partial<String>) this::onText);
        session.addMessageHandler(ByteBuffer.class, (MessageHandler.Partial<ByteBuffer>) this::onBinary);
        session.addMessageHandler(PongMessage.class, (MessageHandler.Whole<PongMessage>) pong -> signOfLife());
    }

    /** Call it on the loop. */
    void pause(boolean wanted) {
        paused = wanted;
        if (suspended && !wanted) {
            suspended = false;
            control.resume(loop);
        }
    }

    private void onText(String piece, boolean last) {
        // A piece may end in the middle of a character.
        String text = highSurrogate.isEmpty() ? piece : highSurrogate + piece;
        boolean split = !last && !text.isEmpty() && Character.isHighSurrogate(text.charAt(text.length() - 1));
        int end = text.length() - (split ? 1 : 0);
        highSurrogate = text.substring(end);
        add(text.substring(0, end).getBytes(StandardCharsets.UTF_8), last, SocketListener::onText);
    }

    private void onBinary(ByteBuffer piece, boolean last) {
        byte[] bytes = new byte[piece.remaining()];
        piece.get(bytes);
        add(bytes, last, SocketListener::onBinary);
    }

    private void add(byte[] piece, boolean last, BiConsumer<SocketListener, byte[]> receiver) {
        if (refused) {
            return;
        }
        signOfLife();
        ByteArrayOutputStream earlier = pieces;
        pieces = null;
        if (piece.length > limit - (earlier == null ? 0 : earlier.size())) {
            refused = true;
            tell.accept(listener -> listener.onViolation(Closure.tooBig(limit)));
        } else if (last && earlier == null) {
            deliver(piece, receiver);
        } else {
            ByteArrayOutputStream all = earlier == null ? new ByteArrayOutputStream() : earlier;
            all.writeBytes(piece);
            if (last) {
                deliver(all.toByteArray(), receiver);
            } else {
                pieces = all;
            }
        }
    }

    private void deliver(byte[] message, BiConsumer<SocketListener, byte[]> receiver) {
        long charge = (long) message.length + OVERHEAD;
        boolean tooFar = ahead.addAndGet(charge) > LEAD;
        tell.accept(listener -> {
            ahead.addAndGet(-charge);
            receiver.accept(listener, message);
        });
        if (tooFar) {
            CompletableFuture.runAsync(() -> {}, loop)
                    .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                    .join();
        }
        if (paused) {
            control.suspend(() -> loop.execute(() -> {
                suspended = true;
                pause(paused);
            }));
        }
    }

    private void signOfLife() {
        if (heard.compareAndSet(false, true)) {
            tell.accept(listener -> {
                heard.set(false);
                listener.onSignOfLife();
            });
        }
    }
}
