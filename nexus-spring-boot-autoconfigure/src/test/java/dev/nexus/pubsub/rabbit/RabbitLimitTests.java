package dev.nexus.pubsub.rabbit;

import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.AddressResolver;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.Envelope;
import com.rabbitmq.client.GetResponse;
import dev.nexus.pubsub.TopicTransport;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.rabbitmq.autoconfigure.CachingConnectionFactoryConfigurer;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitConnectionDetails;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitProperties;

/**
 * The broker is a stand-in that confirms nothing and has numbered dead letters, since a real one takes many seconds to
 * hand over this many messages one by one.
 */
class RabbitLimitTests {

    private final AtomicLong published = new AtomicLong();
    private final AtomicInteger taken = new AtomicInteger();
    private final Channel channel = answering(
            Channel.class,
            Map.of(
                    "getNextPublishSeqNo", published::incrementAndGet,
                    "messageCount", () -> 20_000L,
                    "basicGet", () -> letter(taken.incrementAndGet())));
    private final Broker broker =
            brokerAt(answering(Connection.class, Map.of("createChannel", () -> channel, "getPort", () -> 0)));
    private final ConfirmedPublisher publisher = new ConfirmedPublisher(
            broker, new Topology(broker, NexusRabbitProperties.QueueType.CLASSIC), Duration.ofMinutes(1));

    @AfterEach
    void close() {
        publisher.close();
        broker.close();
    }

    @Test
    void atMost10000MessagesWaitForTheirConfirm() {
        List<Outgoing> sent =
                Stream.generate(this::send).limit(10_000).collect(Collectors.toCollection(ArrayList::new));
        try {
            CompletableFuture.allOf(sent.stream().map(Outgoing::written).toArray(CompletableFuture<?>[]::new))
                    .join();
            assertThat(send().confirmed())
                    .failsWithin(Duration.ZERO)
                    .withThrowableThat()
                    .withMessageContaining("10000 messages are waiting");

            sent.get(0).confirm();
            sent.add(send());
            assertThat(sent.get(10_000).written()).succeedsWithin(Duration.ofSeconds(20));
        } finally {
            sent.forEach(Outgoing::confirm);
        }
    }

    @ParameterizedTest
    @CsvSource({"10000, 1", "10001, 0"})
    void deadLetterIsFoundAmongTheOldest10000(String place, int found) throws IOException {
        TopicTransport.Subscription subscription = new TopicTransport.Subscription("orders", "ship", 1, List.of());

        assertThat(new DeadLetterQueue(subscription, broker, publisher).discard(place))
                .isEqualTo(found);
    }

    private Outgoing send() {
        return publisher.send(Outgoing.toQueue("orders", new AMQP.BasicProperties(), new byte[0]));
    }

    private static GetResponse letter(int place) {
        AMQP.BasicProperties properties = new AMQP.BasicProperties.Builder()
                .messageId(String.valueOf(place))
                .build();
        return new GetResponse(new Envelope(place, false, "", ""), properties, new byte[0], 0);
    }

    private static Broker brokerAt(Connection connection) {
        ConnectionFactory client = new ConnectionFactory() {
            @Override
            public Connection newConnection(ExecutorService executor, AddressResolver addresses, String name) {
                return connection;
            }
        };
        RabbitConnectionDetails details = () -> List.of(new RabbitConnectionDetails.Address("127.0.0.1", 1));
        return new Broker(
                client, new CachingConnectionFactoryConfigurer(new RabbitProperties(), details), details, "shop");
    }

    /** It is always open, and its other methods do nothing. */
    private static <T> T answering(Class<T> type, Map<String, Supplier<Object>> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "isOpen" -> true;
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> System.identityHashCode(self);
                    default ->
                        answers.containsKey(method.getName())
                                ? answers.get(method.getName()).get()
                                : null;
                }));
    }
}
