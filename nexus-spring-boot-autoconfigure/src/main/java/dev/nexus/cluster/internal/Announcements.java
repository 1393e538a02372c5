package dev.nexus.cluster.internal;

import io.lettuce.core.Limit;
import io.lettuce.core.Range;
import io.lettuce.core.RedisFuture;
import io.lettuce.core.StreamMessage;
import io.lettuce.core.XAddArgs;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.async.RedisAsyncCommands;
import io.lettuce.core.api.sync.RedisCommands;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/**
 * The messages that must arrive. They wait here until Redis has them in a stream, from which each process reads on
 * where it left off. An empty frame on the channel says that there is something new.
 */
final class Announcements {

    private static final Log logger = LogFactory.getLog(RedisRelay.class);
    private static final int MAX_KEPT = 100_000;
    private static final int PAGE = 1_000;
    private static final Duration LIFETIME = Duration.ofDays(1);
    private static final byte[] FIELD = {'m'};

    private final RedisLink link;
    private final byte[] stream;
    private final Consumer<byte[]> receiver;
    private final BlockingQueue<byte[]> unsent = new LinkedBlockingQueue<>(MAX_KEPT);
    private final Object flushing = new Object();
    private final AtomicBoolean reading = new AtomicBoolean();
    private final AtomicBoolean overflowing = new AtomicBoolean();

    /** Ids are times on Redis's clock. Those from just before this process started do no harm. */
    private volatile String lastRead = Instant.now().minusSeconds(60).toEpochMilli() + "-0";

    Announcements(RedisLink link, Consumer<byte[]> receiver) {
        this.link = link;
        this.stream = link.key("announcements");
        this.receiver = receiver;

        link.whileUp(this::catchUp);
    }

    void add(byte[] frame) {
        StatefulRedisConnection<byte[], byte[]> redis = link.responsive();
        if (redis == null) {
            keep(frame);
            return;
        }
        RedisAsyncCommands<byte[], byte[]> commands = redis.async();
        RedisFuture<String> added =
                commands.xadd(stream, XAddArgs.Builder.maxlen(MAX_KEPT).approximateTrimming(), FIELD, frame);
        List<RedisFuture<?>> unused =
                List.of(commands.expire(stream, LIFETIME), commands.publish(link.channel(), new byte[0]));
        link.within(() -> added).subscribe(id -> {}, failure -> keep(frame));
    }

    private void keep(byte[] frame) {
        if (!unsent.offer(frame) && overflowing.compareAndSet(false, true)) {
            logger.error(MAX_KEPT + " invalidations are waiting for Redis, so further ones stay in this process");
        }
    }

    /** Stores what has waited for Redis, and blocks until it has. */
    void flush() {
        synchronized (flushing) {
            for (byte[] frame = unsent.peek(); frame != null; frame = unsent.peek()) {
                commands().xadd(stream, XAddArgs.Builder.maxlen(MAX_KEPT).approximateTrimming(), FIELD, frame);
                commands().expire(stream, LIFETIME);
                unsent.remove();
                overflowing.set(false);
            }
        }
    }

    private RedisCommands<byte[], byte[]> commands() {
        return Objects.requireNonNull(link.connection(), "There is no connection")
                .sync();
    }

    /** Runs on the link's own thread. */
    private void catchUp() {
        flush();
        List<StreamMessage<byte[], byte[]>> page;
        do {
            page = commands().xrange(stream, unread(), Limit.from(PAGE));
            deliver(page);
        } while (page.size() == PAGE);
    }

    /** What comes while a read is under way waits for the next, or at most for {@link #catchUp}. */
    void readSoon() {
        StatefulRedisConnection<byte[], byte[]> redis = link.connection();
        if (redis != null && reading.compareAndSet(false, true)) {
            CompletionStage<?> unused = redis.async()
                    .xrange(stream, unread(), Limit.from(PAGE))
                    .thenAccept(this::deliver)
                    .whenComplete((nothing, failure) -> reading.set(false));
        }
    }

    private Range<String> unread() {
        return Range.from(Range.Boundary.excluding(lastRead), Range.Boundary.unbounded());
    }

    private synchronized void deliver(List<StreamMessage<byte[], byte[]>> page) {
        for (StreamMessage<byte[], byte[]> message : page) {
            if (Arrays.compare(parts(message.getId()), parts(lastRead)) > 0) {
                lastRead = message.getId();
                message.getBody().values().forEach(receiver);
            }
        }
    }

    private static long[] parts(String id) {
        return Stream.of(id.split("-", 2)).mapToLong(Long::parseLong).toArray();
    }
}
