package dev.nexus.pubsub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsRest;
import dev.nexus.Call;
import dev.nexus.Describe;
import dev.nexus.Middleware;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.Use;
import dev.nexus.auth.AuthRequired;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.NexusAuthAutoConfiguration;
import dev.nexus.auth.Requires;
import dev.nexus.core.catalog.AppTopic;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.pubsub.rabbit.NexusRabbitAutoConfiguration;
import dev.nexus.ratelimit.NexusRateLimitAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.rabbitmq.autoconfigure.RabbitAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.util.unit.DataSize;
import reactor.core.publisher.Mono;

@NullUnmarked
class TopicWiringTests {

    @AsTopic("good")
    @Describe("Good news")
    record Good(String text) {}

    @AsTopic("bad name")
    record BadName() {}

    record Plain(String text) {}

    static class Faulty {

        Faulty(Topic<Plain> topic) {}

        @AsSubscriber
        public void noEvent(MessageInfo info) {}

        @AsSubscriber
        public void badName(BadName event) {}

        @AsSubscriber("dlq")
        public void reserved(Good event) {}

        @AsSubscriber(value = "same", timeout = "soon")
        public void one(Good event) {}

        @AsSubscriber(value = "same", minBackoff = "1m")
        public void two(Good event) {}

        @AsSubscriber
        @AsRest("POST /both")
        public void both(Good event) {}

        @AsSubscriber
        @Requires("admin")
        public void guarded(Good event) {}
    }

    @AuthRequired
    static class Guarded {

        final List<String> heard = new CopyOnWriteArrayList<>();

        @Autowired
        Topic<Good> topic;

        @AsRest("GET /news")
        public void news() {}

        @Use(Noting.class)
        @AsSubscriber(timeout = "${news.timeout}")
        public void hear(Good event) {
            heard.add(event.text() + " on " + Thread.currentThread().getName());
        }
    }

    static class Noting implements Middleware {

        final List<Transport> calls = new CopyOnWriteArrayList<>();

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            calls.add(call.transport());
            return Mono.delay(Duration.ofMillis(1)).then(next);
        }
    }

    @Middleware.AppWide
    static class Closed implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            return Mono.error(NexusException.forbidden("Closed"));
        }
    }

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusAuthAutoConfiguration.class,
                    NexusRateLimitAutoConfiguration.class,
                    NexusPubSubAutoConfiguration.class,
                    NexusRabbitAutoConfiguration.class))
            .withInitializer(
                    context -> context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor()))
            .withBean(IdentityResolver.class, () -> token -> Mono.empty());

    @Test
    void everyFaultIsReportedAtOnce() {
        runner.withBean(Faulty.class)
                .run(context -> assertThat(context.getStartupFailure())
                        .rootCause()
                        .hasMessageContainingAll(
                                "Plain is not the event type of a topic",
                                "noEvent(MessageInfo): A subscriber takes one event",
                                "'bad name' is not a topic name",
                                "'dlq' is not a subscription name",
                                "timeout 'soon' is not a duration",
                                "minBackoff is longer than its maxBackoff",
                                "the subscription 'same' to good, and so has",
                                "both(Good): A subscriber cannot be called by clients",
                                "guarded: It has a guard"));
    }

    @Test
    void whatIsMeantForClientsLeavesSubscribersAlone() {
        runner.withBean(Guarded.class)
                .withBean(Noting.class)
                .withBean(Closed.class)
                .withPropertyValues(
                        "news.timeout=5s",
                        "nexus.auth.required=true",
                        "nexus.rate-limit.limit=1",
                        "nexus.rate-limit.per=all")
                .run(context -> {
                    Guarded bean = context.getBean(Guarded.class);
                    Stream.of("a", "b").forEach(text -> bean.topic.publish(new Good(text)));
                    await().untilAsserted(() ->
                            assertThat(bean.heard).containsExactly("a on nexus-good.hear-1", "b on nexus-good.hear-1"));
                    assertThat(context.getBean(Noting.class).calls).containsExactly(Transport.TOPIC, Transport.TOPIC);
                    assertThat(context.getBean(Catalog.class).topics())
                            .containsExactly(new AppTopic(
                                    "good",
                                    "Good news",
                                    List.of(Good.class),
                                    List.of(context.getBeanNamesForType(Guarded.class)),
                                    List.of(context.getBeanNamesForType(TopicTransport.class))));
                });
    }

    @Test
    void backoffDoublesUpToItsLongest() {
        DeliveryRules rules = new DeliveryRules(
                Integer.MAX_VALUE, Duration.ofSeconds(4), Duration.ofSeconds(30), Duration.ofSeconds(1), 1);
        assertThat(rules.delays()).extracting(Duration::toSeconds).containsExactly(4L, 8L, 16L, 30L);
        assertThat(rules.delayAfter(999_999_999)).hasSeconds(30);
    }

    @Test
    void transportFollowsTheClassPathAndTheProperty() {
        ReactiveWebApplicationContextRunner withAmqp =
                runner.withConfiguration(AutoConfigurations.of(RabbitAutoConfiguration.class));
        ReactiveWebApplicationContextRunner without =
                withAmqp.withClassLoader(new FilteredClassLoader("org.springframework.amqp"));
        withAmqp.run(context ->
                assertThat(context).hasSingleBean(TopicTransport.class).doesNotHaveBean(MemoryTransport.class));
        withAmqp.withPropertyValues("nexus.pubsub.transport=memory")
                .run(context -> assertThat(context).hasSingleBean(MemoryTransport.class));
        without.run(context -> assertThat(context).hasSingleBean(MemoryTransport.class));
        without.withPropertyValues("nexus.pubsub.transport=rabbit")
                .run(context -> assertThat(context.getStartupFailure())
                        .rootCause()
                        .hasMessageContaining("nexus-spring-boot-starter-rabbit"));
        TopicTransport own = new MemoryTransport(new NexusPubSubProperties.Memory(1, DataSize.ofBytes(1)));
        withAmqp.withBean(TopicTransport.class, () -> own)
                .run(context -> assertThat(
                                context.getBeansOfType(TopicTransport.class).values())
                        .containsExactly(own));
    }
}
