package dev.nexus.cluster.internal;

import dev.nexus.core.pipeline.Relay;
import io.lettuce.core.api.StatefulRedisConnection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.util.Assert;

/**
 * Carries messages on one Redis channel, which keeps each sender's order. A frame is the sender's id, the subject and
 * the message.
 */
public final class RedisRelay implements Relay, AutoCloseable {

    private static final Log logger = LogFactory.getLog(RedisRelay.class);
    private static final long MAX_UNSENT_BYTES = 32 << 20;
    /** What a queued command costs beside its payload. */
    private static final int COMMAND_BYTES = 512;

    private final RedisLink link;
    private final UUID self = UUID.randomUUID();
    private final Map<String, Consumer<byte[]>> receivers = new ConcurrentHashMap<>();
    private final AtomicLong unsent = new AtomicLong();

    private final Announcements announcements;

    public RedisRelay(RedisLink link) {
        this.link = link;
        this.announcements = new Announcements(link, this::receive);
        link.receive(this::receive);
    }

    @Override
    public void publish(String subject, byte[] message) {
        StatefulRedisConnection<byte[], byte[]> redis = link.connection();
        if (redis == null) {
            return;
        }
        long size = (long) message.length + COMMAND_BYTES;
        if (unsent.addAndGet(size) > MAX_UNSENT_BYTES) {
            unsent.addAndGet(-size);
            // Dropping this one message would go unnoticed, but after an outage everything is put right.
            link.drop(new IOException("It has yet to take 32 MB of events"));
            return;
        }
        CompletionStage<?> unused = redis.async()
                .publish(link.channel(), frame(subject, message))
                .whenComplete((count, failure) -> unsent.addAndGet(-size));
    }

    @Override
    public void announce(String subject, byte[] message) {
        announcements.add(frame(subject, message));
    }

    @Override
    public void listen(String subject, Consumer<byte[]> receiver) {
        Assert.state(receivers.putIfAbsent(subject, receiver) == null, () -> subject + " has a receiver already");
    }

    @Override
    public void afterGap(Runnable action) {
        link.afterOutage(action);
    }

    @Override
    public void close() {
        try {
            announcements.flush();
        } catch (RuntimeException e) {
            logger.warn("Some invalidations could not be passed on to the other processes before shutdown: " + e);
        }
    }

    private byte[] frame(String subject, byte[] message) {
        byte[] name = subject.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(2 * Long.BYTES + Integer.BYTES + name.length + message.length)
                .putLong(self.getMostSignificantBits())
                .putLong(self.getLeastSignificantBits())
                .putInt(name.length)
                .put(name)
                .put(message)
                .array();
    }

    private void receive(byte[] frame) {
        if (frame.length == 0) {
            announcements.readSoon();
            return;
        }
        try {
            ByteBuffer buffer = ByteBuffer.wrap(frame);
            boolean own = self.equals(new UUID(buffer.getLong(), buffer.getLong()));
            int length = buffer.getInt();
            Consumer<byte[]> receiver =
                    own ? null : receivers.get(new String(frame, buffer.position(), length, StandardCharsets.UTF_8));
            if (receiver != null) {
                receiver.accept(Arrays.copyOfRange(frame, buffer.position() + length, frame.length));
            }
        } catch (RuntimeException e) {
            logger.warn("A message from another process could not be handled", e);
        }
    }
}
