package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.pubsub.TopicTransport;
import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.RabbitMq;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;

/** The tests' RabbitMQ, as another system sees it. */
@NullUnmarked
final class TestBroker implements AutoCloseable {

    final String address = Servers.addressOf(new RabbitMq());
    final Channel channel;

    private final Connection connection;
    private final Set<TopicTransport.Subscription> used = new HashSet<>();

    TestBroker() throws Exception {
        ConnectionFactory factory = new ConnectionFactory();
        factory.setUri(address);
        connection = factory.newConnection();
        channel = connection.createChannel();
    }

    /** Starts an application that reaches the broker at an address. */
    RunningApp start(String at, List<Class<?>> sources, String... properties) {
        RunningApp app = RunningApp.start(
                sources,
                Stream.concat(
                                Stream.of("spring.rabbitmq.addresses=" + at, "nexus.pubsub.transport=rabbit"),
                                Stream.of(properties))
                        .toArray(String[]::new));
        used.addAll(app.bean(Subscriptions.class).list());
        return app;
    }

    @Override
    public void close() throws IOException {
        for (TopicTransport.Subscription subscription : used) {
            channel.exchangeDelete(subscription.topic());
            channel.queueDelete(Topology.queue(subscription));
            channel.queueDelete(Topology.deadLetterQueue(subscription));
            for (Duration delay : subscription.delays()) {
                channel.queueDelete(Topology.retryQueue(subscription, delay));
            }
        }
        connection.close();
    }
}
