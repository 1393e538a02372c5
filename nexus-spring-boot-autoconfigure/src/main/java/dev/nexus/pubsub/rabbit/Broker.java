package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ConnectionFactory;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.connection.Connection;
import org.springframework.amqp.rabbit.connection.RabbitConnectionFactoryBean;
import org.springframework.boot.rabbitmq.autoconfigure.CachingConnectionFactoryConfigurer;
import org.springframework.boot.rabbitmq.autoconfigure.ConnectionFactoryCustomizer;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitConnectionDetails;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitConnectionFactoryBeanConfigurer;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.core.NestedExceptionUtils;

/**
 * Nexus's own connections to the broker of {@code spring.rabbitmq}. Publishing has one to itself, because a broker that
 * is short of memory stops reading from it, and acknowledgements must still get through.
 */
final class Broker implements AutoCloseable {

    private static final int CONNECT_MILLIS = 5_000;
    private static final int REPLY_MILLIS = 15_000;

    private final CachingConnectionFactory consuming;
    private final CachingConnectionFactory publishing;
    private final String address;

    Broker(
            ConnectionFactory client,
            CachingConnectionFactoryConfigurer configurer,
            RabbitConnectionDetails details,
            String application) {
        this.consuming = connections(client, configurer, application + " (topics, consuming)");
        this.publishing = connections(client, configurer, application + " (topics, publishing)");
        this.address = details.getAddresses().stream()
                .map(one -> one.host() + ":" + one.port())
                .collect(Collectors.joining(","));
    }

    /** Sets a client up as Boot does its own, but with timeouts that notice an outage soon. */
    static ConnectionFactory client(
            RabbitConnectionFactoryBeanConfigurer configurer,
            RabbitConnectionDetails details,
            List<ConnectionFactoryCustomizer> customizers)
            throws Exception {
        RabbitConnectionFactoryBean settings = new RabbitConnectionFactoryBean();
        settings.setConnectionTimeout(CONNECT_MILLIS);
        configurer.configure(settings);
        settings.afterPropertiesSet();
        ConnectionFactory client = settings.getObject();
        SslBundle ssl = details.getSslBundle();
        if (ssl != null) {
            client.useSslProtocol(ssl.createSslContext());
        }
        client.setChannelRpcTimeout(Math.min(client.getChannelRpcTimeout(), REPLY_MILLIS));
        customizers.forEach(customizer -> customizer.customize(client));
        return client;
    }

    private static CachingConnectionFactory connections(
            ConnectionFactory client, CachingConnectionFactoryConfigurer configurer, String name) {
        CachingConnectionFactory connections = new CachingConnectionFactory(client);
        configurer.configure(connections);
        connections.setCacheMode(CachingConnectionFactory.CacheMode.CHANNEL);
        connections.setChannelCheckoutTimeout(0);
        connections.setPublisherConfirmType(CachingConnectionFactory.ConfirmType.NONE);
        connections.setPublisherReturns(false);
        connections.setCloseTimeout(CONNECT_MILLIS);
        connections.setConnectionNameStrategy(factory -> name);
        return connections;
    }

    String address() {
        return address;
    }

    CachingConnectionFactory consuming() {
        return consuming;
    }

    /** Returns the connection for publishing, which is made anew if it was lost. */
    com.rabbitmq.client.Connection publishing() {
        return Objects.requireNonNull(publishing.createConnection().getDelegate());
    }

    /** Does some work on a channel of its own. Whatever the work took and did not acknowledge returns to its queue. */
    <T> T onChannel(ChannelWork<T> work) throws IOException {
        Connection connection = consuming.createConnection();
        Channel channel = Objects.requireNonNull(connection.getDelegate()).createChannel();
        try {
            return work.on(channel);
        } finally {
            channel.abort();
        }
    }

    NexusException unavailable(Throwable cause) {
        return new NexusException(
                ErrorCode.UNAVAILABLE,
                "The message broker is unavailable",
                new IOException(
                        "RabbitMQ at " + address + ": " + NestedExceptionUtils.getMostSpecificCause(cause), cause));
    }

    @Override
    public void close() {
        publishing.destroy();
        consuming.destroy();
    }

    @FunctionalInterface
    interface ChannelWork<T> {
        T on(Channel channel) throws IOException;
    }
}
