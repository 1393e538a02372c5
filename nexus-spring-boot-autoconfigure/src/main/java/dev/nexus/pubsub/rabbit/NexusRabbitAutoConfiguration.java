package dev.nexus.pubsub.rabbit;

import dev.nexus.pubsub.NexusPubSubAutoConfiguration;
import dev.nexus.pubsub.TopicTransport;
import dev.nexus.pubsub.internal.UnroutedMessages;
import dev.nexus.resource.ResourceProvider;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.rabbitmq.autoconfigure.CachingConnectionFactoryConfigurer;
import org.springframework.boot.rabbitmq.autoconfigure.ConnectionFactoryCustomizer;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitConnectionDetails;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitConnectionFactoryBeanConfigurer;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** Puts topics on RabbitMQ when Spring AMQP is there. */
@AutoConfiguration(
        before = NexusPubSubAutoConfiguration.class,
        afterName = "org.springframework.boot.rabbitmq.autoconfigure.RabbitAutoConfiguration")
@ConditionalOnClass({RabbitConnectionDetails.class, CachingConnectionFactory.class})
@ConditionalOnBean(RabbitConnectionFactoryBeanConfigurer.class)
@ConditionalOnMissingBean(TopicTransport.class)
@ConditionalOnProperty(name = "nexus.pubsub.transport", havingValue = "rabbit", matchIfMissing = true)
@EnableConfigurationProperties(NexusRabbitProperties.class)
public final class NexusRabbitAutoConfiguration {

    @Bean
    RabbitTransport nexusRabbitTransport(
            RabbitConnectionFactoryBeanConfigurer client,
            CachingConnectionFactoryConfigurer connections,
            RabbitConnectionDetails details,
            ObjectProvider<ConnectionFactoryCustomizer> customizers,
            NexusRabbitProperties properties,
            UnroutedMessages unrouted,
            Environment environment)
            throws Exception {
        Broker broker = new Broker(
                Broker.client(client, details, customizers.orderedStream().toList()),
                connections,
                details,
                environment.getProperty("spring.application.name", "application"));
        return new RabbitTransport(broker, properties, unrouted);
    }

    @Bean
    ResourceProvider nexusBrokerResource(
            RabbitTransport transport, NexusRabbitProperties properties, ListableBeanFactory beans) {
        return new BrokerResource(transport, properties, beans);
    }

    @Bean
    @ConditionalOnEnabledHealthIndicator("topics")
    HealthIndicator topicsHealthIndicator(RabbitTransport transport) {
        return transport::health;
    }
}
