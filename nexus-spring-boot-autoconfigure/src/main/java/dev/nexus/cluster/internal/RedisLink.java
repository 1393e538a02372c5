package dev.nexus.cluster.internal;

import dev.nexus.core.wiring.PrivateParts;
import io.lettuce.core.RedisChannelHandler;
import io.lettuce.core.RedisClient;
import io.lettuce.core.RedisConnectionStateListener;
import io.lettuce.core.RedisFuture;
import io.lettuce.core.RedisURI;
import io.lettuce.core.api.StatefulConnection;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.codec.ByteArrayCodec;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.Health;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Nexus's own connections to Redis, and whether they can be relied on just now. A lost connection is closed and
 * replaced, since Lettuce would queue commands during the outage and repeat some after it.
 */
public final class RedisLink implements AutoCloseable {

    private static final Log logger = LogFactory.getLog(RedisLink.class);
    private static final long WATCH_MILLIS = 500;
    private static final Duration SILENCE = Duration.ofSeconds(5);

    private final RedisClient applications;
    private final RedisClient client;
    private final String prefix;
    private final byte[] channel;
    private final Duration timeout;
    private final ScheduledExecutorService watcher;
    private final List<Consumer<byte[]>> receivers = new CopyOnWriteArrayList<>();
    private final List<Runnable> afterOutage = new CopyOnWriteArrayList<>();
    private final List<Runnable> whileUp = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Connections> connections = new AtomicReference<>();
    private final AtomicReference<@Nullable String> trouble = new AtomicReference<>();

    public RedisLink(RedisClient client, String application, int database, Duration timeout) {
        this.applications = client;
        this.client = untraced(client, "redisURI");
        this.prefix = "nexus:v1:" + UriUtils.encode(application, StandardCharsets.UTF_8) + ":";
        // Unlike keys, channels are shared by all databases.
        this.channel = key("relay:" + database);
        this.timeout = timeout;
        CustomizableThreadFactory threads = new CustomizableThreadFactory("nexus-redis-watcher-");
        threads.setDaemon(true);
        this.watcher = Executors.newSingleThreadScheduledExecutor(threads);
    }

    /**
     * Returns a client like the application's, on the same threads. With that one, each ping would be a trace of its
     * own. Lettuce has no getter for a client's address, so that one must do if the field has changed.
     */
    static RedisClient untraced(RedisClient own, String addressField) {
        RedisURI address = PrivateParts.field(own, addressField, RedisURI.class);
        if (address == null) {
            logger.warn("This version of Lettuce does not tell its address, so Nexus's pings to Redis will be traced");
            return own;
        }
        RedisClient client = RedisClient.create(
                own.getResources()
                        .mutate()
                        .tracing(io.lettuce.core.tracing.Tracing.disabled())
                        .build(),
                address);
        client.setOptions(own.getOptions());
        return client;
    }

    /** Tries once before it returns. An application also starts without Redis. */
    public void open() {
        watch();
        Future<?> unused =
                watcher.scheduleWithFixedDelay(this::watch, WATCH_MILLIS, WATCH_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Returns what every key starts with: the format's version and the application's name. */
    public String prefix() {
        return prefix;
    }

    public byte[] key(String name) {
        return (prefix + name).getBytes(StandardCharsets.UTF_8);
    }

    byte[] channel() {
        return channel.clone();
    }

    public RedisClient client() {
        return client;
    }

    /** Returns the connection, also if it is slow; null if there is none. */
    public @Nullable StatefulRedisConnection<byte[], byte[]> connection() {
        Connections current = connections.get();
        return current == null ? null : current.commands();
    }

    /** Returns the connection if a request may wait for it, and otherwise null. */
    public @Nullable StatefulRedisConnection<byte[], byte[]> responsive() {
        return trouble.get() == null ? connection() : null;
    }

    /**
     * Limits a request's wait. A failure keeps other requests from waiting, and what follows leaves Lettuce's thread.
     */
    public <T> Mono<T> within(Supplier<? extends CompletionStage<T>> command) {
        return Mono.fromFuture(() -> command.get().toCompletableFuture(), true)
                .timeout(timeout)
                .doOnError(this::note)
                .publishOn(Schedulers.parallel());
    }

    void receive(Consumer<byte[]> receiver) {
        receivers.add(receiver);
    }

    /**
     * Runs an action each time that Redis is back, before requests use it. It may block, and if it throws, Redis is not
     * back.
     */
    public void afterOutage(Runnable action) {
        afterOutage.add(action);
    }

    /** Runs an action twice a second while Redis answers, and once before requests use it again. It may block. */
    public void whileUp(Runnable action) {
        whileUp.add(action);
    }

    private void watch() {
        try {
            boolean troubled = trouble.get() != null;
            Connections current = connections.get();
            boolean replaced = current == null;
            if (current == null) {
                current = connect();
                connections.set(current);
            }
            RedisFuture<String> subscribed = current.messages().async().ping();
            current.commands().sync().ping();
            subscribed.get(SILENCE.toSeconds(), TimeUnit.SECONDS);
            if (replaced) {
                afterOutage.forEach(Runnable::run);
            }
            whileUp.forEach(Runnable::run);
            if ((troubled || replaced) && trouble.getAndSet(null) != null) {
                logger.info("Redis answers again, and state is shared again");
            }
        } catch (ExecutionException | TimeoutException | RuntimeException e) {
            if (!watcher.isShutdown()) {
                drop(connections.get(), e);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Connections connect() {
        StatefulRedisConnection<byte[], byte[]> commands = client.connect(ByteArrayCodec.INSTANCE);
        Connections made = null;
        try {
            made = new Connections(commands, client.connectPubSub(ByteArrayCodec.INSTANCE));
            listen(made);
            return made;
        } catch (RuntimeException e) {
            CompletableFuture<?> unused = made == null ? commands.closeAsync() : made.close();
            throw e;
        }
    }

    private void listen(Connections made) {
        for (StatefulRedisConnection<byte[], byte[]> connection : List.of(made.commands(), made.messages())) {
            connection.setTimeout(SILENCE);
            connection.addListener(new RedisConnectionStateListener() {
                @Override
                public void onRedisDisconnected(RedisChannelHandler<?, ?> lost) {
                    if (made.equals(connections.get())) {
                        drop(made, new IOException("The connection was closed"));
                    }
                }
            });
        }
        made.messages().addListener(new RedisPubSubAdapter<>() {
            @Override
            public void message(byte[] from, byte[] message) {
                receivers.forEach(receiver -> receiver.accept(message));
            }
        });
        made.messages().sync().subscribe(channel);
    }

    /** Gives the connections up, as in an outage. */
    void drop(Throwable cause) {
        drop(connections.get(), cause);
    }

    private void drop(@Nullable Connections lost, Throwable cause) {
        note(cause);
        if (lost != null && connections.compareAndSet(lost, null)) {
            CompletableFuture<?> unused = lost.close();
        }
    }

    private void note(Throwable failure) {
        String reason = failure instanceof TimeoutException
                ? "It did not answer in time"
                : NestedExceptionUtils.getMostSpecificCause(failure).toString();
        if (trouble.getAndSet(reason) == null) {
            logger.warn("Redis is unavailable, so this process goes on by itself until it is back: " + reason);
        }
    }

    public Health health() {
        String reason = trouble.get();
        return reason == null
                ? Health.up().build()
                : Health.down()
                        .withDetail("error", reason)
                        .withDetail(
                                "effect", "Limits, socket events and the cache are per process, and crons are skipped")
                        .build();
    }

    /** Waits for what has been sent, such as the last events and invalidations. */
    @Override
    public void close() {
        watcher.shutdownNow();
        Connections last = connections.getAndSet(null);
        if (last != null) {
            last.commands()
                    .async()
                    .ping()
                    .toCompletableFuture()
                    .completeOnTimeout("", timeout.toMillis(), TimeUnit.MILLISECONDS)
                    .exceptionally(failure -> "")
                    .join();
            last.close().join();
        }
        if (!client.equals(applications)) {
            client.shutdown(Duration.ZERO, SILENCE);
        }
    }

    private record Connections(
            StatefulRedisConnection<byte[], byte[]> commands, StatefulRedisPubSubConnection<byte[], byte[]> messages) {

        CompletableFuture<?> close() {
            return CompletableFuture.allOf(Stream.of(commands, messages)
                    .map(StatefulConnection::closeAsync)
                    .toArray(CompletableFuture<?>[]::new));
        }
    }
}
