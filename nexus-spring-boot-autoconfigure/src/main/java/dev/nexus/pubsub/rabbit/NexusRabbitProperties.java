package dev.nexus.pubsub.rabbit;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Topics on RabbitMQ. The connection is set under {@code spring.rabbitmq}.
 *
 * @param prefetch Most messages that the broker hands each consumer ahead of their acknowledgement.
 * @param confirms Whether publishing waits until the broker has confirmed the message. Retries and dead letters always
 *     do.
 * @param queueType Type of each subscription's queue and dead-letter queue. Classic ones are declared with no
 *     arguments.
 * @param publishTimeout Longest wait for the broker before a publish fails.
 * @param resourceName Name of the broker among the application's resources.
 * @param skipResource Whether to leave the broker out of the application's resources.
 */
@ConfigurationProperties("nexus.pubsub.rabbit")
record NexusRabbitProperties(
        @DefaultValue("16") int prefetch,
        @DefaultValue("true") boolean confirms,
        @DefaultValue("classic") QueueType queueType,
        @DefaultValue("5s") Duration publishTimeout,
        @DefaultValue("rabbit") String resourceName,
        @DefaultValue("false") boolean skipResource) {

    NexusRabbitProperties {
        Assert.isTrue(prefetch >= 1 && prefetch <= 65_535, "nexus.pubsub.rabbit.prefetch must be from 1 to 65535");
        Assert.isTrue(publishTimeout.toMillis() >= 1, "nexus.pubsub.rabbit.publish-timeout must be at least 1ms");
    }

    enum QueueType {
        CLASSIC,
        QUORUM
    }
}
