package dev.nexus.ws;

import dev.nexus.server.internal.socket.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;

/**
 * Runs one connection's messages one after another, and stops reading from the network while too many wait. Confined to
 * the event loop.
 */
final class Inbox {

    private static final int READ_AHEAD = 64;

    private final Socket socket;
    private final long maxBytes;
    private final Deque<Entry> waiting = new ArrayDeque<>();
    private long waitingBytes;
    private @Nullable Disposable running;
    private @Nullable Runnable whenIdle;

    Inbox(Socket socket, long maxBytes) {
        this.socket = socket;
        this.maxBytes = maxBytes;
    }

    /** Queues the work for a message of this size. The work reports its own failures. */
    void add(Mono<Void> work, int size) {
        waiting.add(new Entry(work, size));
        waitingBytes += size;
        advance();
    }

    boolean isPaused() {
        return waiting.size() >= READ_AHEAD || waitingBytes >= maxBytes;
    }

    /** Runs an action as soon as no message is running or waiting. */
    void whenIdle(Runnable action) {
        whenIdle = action;
        advance();
    }

    /** Cancels the running message, drops the others, and reads on. */
    void cancel() {
        waiting.clear();
        waitingBytes = 0;
        whenIdle = null;
        if (running != null) {
            running.dispose();
        }
        socket.pauseReading(false);
    }

    private void advance() {
        if (running == null) {
            Entry next = waiting.poll();
            if (next != null) {
                waitingBytes -= next.size();
                // The next message starts in a task of its own, outside the stack and the thread locals of this one.
                running = next.work()
                        .doOnTerminate(() -> socket.loop().execute(this::finished))
                        .subscribe();
            } else if (whenIdle != null) {
                whenIdle.run();
                whenIdle = null;
            }
        }
        socket.pauseReading(isPaused());
    }

    private void finished() {
        running = null;
        advance();
    }

    private record Entry(Mono<Void> work, int size) {}
}
