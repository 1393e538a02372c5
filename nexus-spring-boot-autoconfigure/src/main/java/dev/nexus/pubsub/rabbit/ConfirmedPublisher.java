package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.Connection;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import reactor.core.Disposable;
import reactor.core.scheduler.Schedulers;

/**
 * Sends messages in order from one thread, without waiting for one confirm before the next message. Callers never wait
 * on the socket, so a broker that hangs costs them no more than the timeout.
 */
final class ConfirmedPublisher implements AutoCloseable {

    private static final int MAX_PENDING = 10_000;
    private static final long RECONNECT_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Broker broker;
    private final Topology topology;
    private final Duration timeout;
    private final Semaphore pending = new Semaphore(MAX_PENDING);
    private final ThreadPoolExecutor writer;
    private volatile @Nullable String blocked;
    private @Nullable Connection connection;
    private @Nullable ConfirmChannel channel;
    private @Nullable Exception connectFailure;
    private long connectFailureTime;

    ConfirmedPublisher(Broker broker, Topology topology, Duration timeout) {
        this.broker = broker;
        this.topology = topology;
        this.timeout = timeout;
        CustomizableThreadFactory threads = new CustomizableThreadFactory("nexus-rabbit-publisher-");
        threads.setDaemon(true);
        this.writer =
                new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(MAX_PENDING), threads);
    }

    /** Returns why the broker has stopped taking messages, such as a full disk, or null. */
    @Nullable
    String blockedBy() {
        return blocked;
    }

    Outgoing send(Outgoing message) {
        String reason = blocked;
        if (reason != null) {
            message.fail(new IOException("The broker has blocked publishing: " + reason));
        } else if (!pending.tryAcquire()) {
            message.fail(new IOException(MAX_PENDING + " messages are waiting for the broker"));
        } else {
            Disposable timer = Schedulers.parallel()
                    .schedule(
                            () -> message.fail(new TimeoutException("No confirm within " + timeout.toMillis() + " ms")),
                            timeout.toMillis(),
                            TimeUnit.MILLISECONDS);
            message.whenSettled(() -> {
                timer.dispose();
                pending.release();
            });
            try {
                writer.execute(() -> write(message));
            } catch (RejectedExecutionException e) {
                message.fail(e);
            }
        }
        return message;
    }

    /** Puts a message into one queue, and returns only once it is safe there. */
    void copy(Outgoing message) throws IOException, InterruptedException {
        try {
            if (!send(message).confirmed().get()) {
                topology.restore();
                throw new IOException("The queue " + message.routingKey() + " was missing");
            }
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }

    private void write(Outgoing message) {
        try {
            if (!message.confirmed().isDone()) {
                channel().write(message);
                message.written().complete(true);
            }
        } catch (Exception e) {
            message.fail(e);
        }
    }

    /** Runs on the writer's thread. */
    private ConfirmChannel channel() throws Exception {
        if (channel != null && channel.isOpen()) {
            return channel;
        }
        if (connectFailure != null && System.nanoTime() - connectFailureTime < RECONNECT_PAUSE_NANOS) {
            throw connectFailure;
        }
        try {
            Connection current = watched(broker.publishing());
            if (channel != null) {
                topology.restore();
            }
            channel = new ConfirmChannel(current.createChannel());
            connectFailure = null;
            return channel;
        } catch (IOException | RuntimeException e) {
            connectFailure = e;
            connectFailureTime = System.nanoTime();
            throw e;
        }
    }

    private Connection watched(Connection current) {
        if (!current.equals(connection)) {
            connection = current;
            current.addBlockedListener(reason -> blocked = reason, () -> blocked = null);
            current.addShutdownListener(cause -> blocked = null);
        }
        return current;
    }

    /** Gives messages that nobody waits for their time to be confirmed. */
    @Override
    public void close() {
        try {
            boolean unused = pending.tryAcquire(MAX_PENDING, timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        writer.shutdownNow();
    }
}
