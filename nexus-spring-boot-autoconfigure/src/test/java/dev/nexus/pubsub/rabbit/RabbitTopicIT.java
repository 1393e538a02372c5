package dev.nexus.pubsub.rabbit;

import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.AMQP.BasicProperties;
import com.rabbitmq.client.GetResponse;
import dev.nexus.pubsub.DeadLetter;
import dev.nexus.pubsub.Post;
import dev.nexus.pubsub.TopicContract;
import dev.nexus.support.RunningApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;

@NullUnmarked
class RabbitTopicIT extends TopicContract {

    private static TestBroker broker;

    @Override
    protected RunningApp start(List<Class<?>> sources, String... properties) throws Exception {
        broker = broker != null ? broker : new TestBroker();
        return broker.start(broker.address, sources, properties);
    }

    @AfterAll
    void cleanUp() throws IOException {
        if (app != null) {
            app.close();
            broker.close();
        }
    }

    private void publishAsAnotherSystem(BasicProperties.Builder properties, String body) throws IOException {
        broker.channel.basicPublish("post.letter", "", properties.build(), body.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void topologyAndMessagesAreThoseThatOtherSystemsExpect() throws IOException {
        // A declaration that differs from what exists closes the channel.
        broker.channel.exchangeDeclare("post.letter", "fanout", true);
        broker.channel.queueDeclare("post.letter.reader", true, false, false, null);
        broker.channel.queueDeclare("post.letter.reader.dlq", true, false, false, null);
        broker.channel.queueDeclarePassive("post.letter.reader.retry-10ms");
        broker.channel.queueDeclare(
                "post.letter.reader.retry-10ms",
                true,
                false,
                false,
                Map.of(
                        "x-queue-type", "quorum",
                        "x-message-ttl", 10L,
                        "x-dead-letter-exchange", "",
                        "x-dead-letter-routing-key", "post.letter.reader",
                        "x-dead-letter-strategy", "at-least-once",
                        "x-overflow", "reject-publish"));
        String tap = broker.channel.queueDeclare().getQueue();
        broker.channel.queueBind(tap, "post.letter", "");

        post.letters.publish(new Post.Letter("tapped", 0));
        GetResponse message = broker.channel.basicGet(tap, true);
        broker.channel.queueDelete(tap);
        assertThat(message.getBody())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("{\"text\":\"tapped\",\"failures\":0}");
        assertThat(message.getProps().getDeliveryMode()).isEqualTo(2);
        assertThat(message.getProps().getContentType()).isEqualTo("application/json");
        assertThat(message.getProps().getHeaders()).containsOnlyKeys("traceparent");
    }

    @Test
    void attemptOfAnotherSystemCountsAndItsClassNameDoesNot() throws IOException {
        publishAsAnotherSystem(
                new BasicProperties.Builder()
                        .expiration("60000")
                        .correlationId("c-1")
                        .headers(Map.of("x-delivery-attempt", 3L, "__TypeId__", "java.lang.Runtime", "size", 7)),
                "\uFEFF{\"text\":\"foreign\",\"failures\":9,\"more\":1}");
        assertThat(awaitDead("post.letter", "reader", "foreign").attempts()).isEqualTo(3);
        assertThat(post.seen("reader", "foreign")).hasSize(1);

        GetResponse copy = Stream.generate(this::takeDeadLetter)
                .filter(taken -> "c-1".equals(taken.getProps().getCorrelationId()))
                .findFirst()
                .orElseThrow();
        broker.channel.basicNack(0, true, true);
        assertThat(copy.getProps().getExpiration()).isNull();
        assertThat(copy.getProps().getDeliveryMode()).isEqualTo(2);
        assertThat(copy.getProps().getHeaders()).containsEntry("size", 7).containsEntry("x-delivery-attempt", 3);
    }

    /** The headers are as release 0.1.0 writes them, and are never edited. */
    @Test
    void storedDeadLetterIsRead() throws IOException {
        BasicProperties properties = new BasicProperties.Builder()
                .messageId("m-1")
                .headers(Map.of(
                        "x-delivery-attempt", 3,
                        "x-dead-letter-reason", "Smudged",
                        "x-dead-letter-time", "2026-01-31T09:30:00.123456Z",
                        "tenant", "north"))
                .build();
        String body = "{\"text\":\"stored\",\"failures\":0}";
        broker.channel.basicPublish("", "post.letter.reader.dlq", properties, body.getBytes(StandardCharsets.UTF_8));

        assertThat(awaitDead("post.letter", "reader", "stored"))
                .isEqualTo(new DeadLetter(
                        "m-1",
                        body,
                        Map.of("tenant", "north"),
                        "Smudged",
                        3,
                        Instant.parse("2026-01-31T09:30:00.123456Z")));
        subscriptions.discard("post.letter", "reader", "m-1");
    }

    private GetResponse takeDeadLetter() {
        try {
            return broker.channel.basicGet("post.letter.reader.dlq", false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void bodyThatIsNoJsonIsDeadLettered() throws IOException {
        publishAsAnotherSystem(new BasicProperties.Builder().headers(Map.of("x-delivery-attempt", "-4")), "<xml/>");
        assertThat(awaitDead("post.letter", "reader", "<xml/>").reason()).contains("Malformed JSON");
        awaitDead("post.letter", "archive", "<xml/>");
    }

    @Test
    void queuesThatWereDeletedComeBackAndNoCopyIsLostMeanwhile() throws IOException {
        broker.channel.queueDelete("post.letter.reader.dlq");
        post.letters.publish(new Post.Letter("hopeless, homeless", 0));
        soon().ignoreExceptions().until(() -> awaitDead("post.letter", "reader", "homeless") != null);
        assertThat(post.seen("reader", "hopeless, homeless")).hasSize(1);

        broker.channel.queueDelete("post.letter.archive");
        soon().until(() -> {
            post.letters.publish(new Post.Letter("rebuilt", 0));
            return !post.seen("archive", "rebuilt").isEmpty();
        });
    }

    @Test
    void applicationsOwnConnectionFactoryIsLeftAsItWas() {
        assertThat(app.bean(CachingConnectionFactory.class).isPublisherConfirms())
                .isFalse();
        assertThat(app.bean(CachingConnectionFactory.class)
                        .getRabbitConnectionFactory()
                        .getConnectionTimeout())
                .isEqualTo(60_000);
    }
}
