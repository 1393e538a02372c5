package dev.nexus.pubsub;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * Topics.
 *
 * @param transport Where messages are kept: memory, or rabbit. The default is rabbit if Spring AMQP is on the class
 *     path, and otherwise memory.
 * @param maxMessageSize Largest event that can be published, as JSON.
 * @param outboxCapacity Most messages from transactions that wait to be sent before further publishes in transactions
 *     are refused.
 * @param memory The memory transport.
 */
@ConfigurationProperties("nexus.pubsub")
record NexusPubSubProperties(
        @Nullable Kind transport,
        @DefaultValue("4MB") DataSize maxMessageSize,
        @DefaultValue("100000") int outboxCapacity,
        @DefaultValue Memory memory) {

    NexusPubSubProperties {
        Assert.isTrue(maxMessageSize.toBytes() > 0, "nexus.pubsub.max-message-size must be more than 0");
        Assert.isTrue(outboxCapacity > 0, "nexus.pubsub.outbox-capacity must be at least 1");
    }

    enum Kind {
        MEMORY,
        RABBIT
    }

    /**
     * What one subscription holds before publishing fails. Retries and dead letters count.
     *
     * @param capacity Most messages that one subscription holds.
     * @param maxTotalSize Most bytes of messages that one subscription holds.
     */
    record Memory(
            @DefaultValue("10000") int capacity,
            @DefaultValue("64MB") DataSize maxTotalSize) {

        Memory {
            Assert.isTrue(capacity > 0, "nexus.pubsub.memory.capacity must be at least 1");
            Assert.isTrue(maxTotalSize.toBytes() > 0, "nexus.pubsub.memory.max-total-size must be more than 0");
        }
    }
}
