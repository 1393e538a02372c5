package dev.nexus.pubsub;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.meters.ReadableMeters;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import dev.nexus.pubsub.internal.RemoteSubscribers;
import dev.nexus.pubsub.internal.UnroutedMessages;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.core.env.Environment;

/** Sets up topics, in memory unless there is another {@link TopicTransport}. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
@EnableConfigurationProperties(NexusPubSubProperties.class)
public final class NexusPubSubAutoConfiguration {

    @Bean
    TopicSource nexusTopicSource(Environment environment) {
        return new TopicSource(environment);
    }

    @Bean(RemoteSubscribers.MEMORY_TRANSPORT_BEAN)
    @ConditionalOnMissingBean
    TopicTransport nexusMemoryTransport(NexusPubSubProperties properties) {
        if (properties.transport() == NexusPubSubProperties.Kind.RABBIT) {
            throw new WiringException(List.of(new WiringProblem(
                    "nexus.pubsub.transport",
                    "It is rabbit, but Spring AMQP is not set up.",
                    "Add the dependency dev.nexus:nexus-spring-boot-starter-rabbit.")));
        }
        return new MemoryTransport(properties.memory());
    }

    @Bean
    @Lazy(false)
    Subscribers nexusSubscriptions(
            Catalog catalog,
            TopicTransport transport,
            Pipelines pipelines,
            JsonInput json,
            BeanFactory beans,
            Environment environment,
            ObjectProvider<RemoteSubscribers> remote) {
        return new Subscribers(
                catalog,
                transport,
                pipelines,
                json,
                counters(beans),
                environment,
                remote.stream().flatMap(found -> found.list().stream()).toList());
    }

    @Bean
    UnroutedMessages nexusUnroutedMessages(BeanFactory beans) {
        return new UnroutedMessages(counters(beans));
    }

    private static MeterRegistry counters(BeanFactory beans) {
        ReadableMeters shown = beans.getBeanProvider(ReadableMeters.class).getIfAvailable();
        return shown != null
                ? shown.forCounting()
                : beans.getBeanProvider(MeterRegistry.class).getIfUnique(CompositeMeterRegistry::new);
    }

    /** Queues must exist before the first publish, which may come while beans are still being created. */
    @Bean
    @DependsOn("nexusSubscriptions")
    Sender nexusTopicSender(TopicTransport transport, UnroutedMessages unrouted) {
        return new Sender(transport, unrouted);
    }

    @Bean
    Outbox nexusOutbox(
            Sender sender,
            ObjectProvider<MeterRegistry> meters,
            NexusPubSubProperties properties,
            Environment environment) {
        return new Outbox(
                sender,
                meters.getIfUnique(CompositeMeterRegistry::new),
                properties.outboxCapacity(),
                Shutdown.patience(environment));
    }

    @Bean
    Topics nexusTopics(
            WireMapper wire,
            Sender sender,
            Outbox outbox,
            ObjectProvider<ObservationRegistry> observations,
            NexusPubSubProperties properties) {
        return new Topics(
                wire.mapper(),
                sender,
                outbox,
                observations.getIfUnique(() -> ObservationRegistry.NOOP),
                properties.maxMessageSize());
    }

    @Bean
    @Scope(BeanDefinition.SCOPE_PROTOTYPE)
    <T> Topic<T> nexusTopic(Topics topics, DependencyDescriptor point) {
        return topics.at(point);
    }
}
