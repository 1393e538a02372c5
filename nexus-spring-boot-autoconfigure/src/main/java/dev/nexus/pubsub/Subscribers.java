package dev.nexus.pubsub;

import dev.nexus.NexusException;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.catalog.AppTopic;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.pipeline.Phases;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.pipeline.Shutdown;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.Environment;

/**
 * Declares the application's topics with the transport, and keeps its subscribers running while the application does.
 */
final class Subscribers implements Subscriptions, SmartLifecycle {

    private static final int MAX_LISTED = 1000;

    private final Map<TopicTransport.Subscription, TopicTransport.Receiver> receivers = new TreeMap<>(
            Comparator.comparing(TopicTransport.Subscription::topic).thenComparing(TopicTransport.Subscription::name));
    private final TopicTransport transport;
    private final Duration patience;
    private volatile boolean running;

    Subscribers(
            Catalog catalog,
            TopicTransport transport,
            Pipelines pipelines,
            JsonInput json,
            MeterRegistry meters,
            Environment environment,
            List<Catalog.Exposed<Exposure.Subscriber>> elsewhere) {
        this.transport = transport;
        this.patience = Shutdown.patience(environment);
        for (Catalog.Exposed<Exposure.Subscriber> found : catalog.exposed(Exposure.Subscriber.class)) {
            TopicTransport.Subscription subscription = subscription(found, environment);
            receivers.put(
                    subscription,
                    new SubscriberReceiver(
                            subscription, rules(found, environment), pipelines.of(found.operation()), json, meters));
        }
        transport.declare(
                catalog.topics().stream().map(AppTopic::name).toList(),
                Stream.concat(list().stream(), elsewhere.stream().map(found -> subscription(found, environment)))
                        .toList());
    }

    private static DeliveryRules rules(Catalog.Exposed<Exposure.Subscriber> found, Environment environment) {
        return DeliveryRules.of(
                found.operation().handler().annotations(AsSubscriber.class).get(0), environment);
    }

    private static TopicTransport.Subscription subscription(
            Catalog.Exposed<Exposure.Subscriber> found, Environment environment) {
        DeliveryRules rules = rules(found, environment);
        return new TopicTransport.Subscription(
                found.exposure().topic(), found.exposure().subscription(), rules.concurrency(), rules.delays());
    }

    @Override
    public List<TopicTransport.Subscription> list() {
        return List.copyOf(receivers.keySet());
    }

    @Override
    public TopicTransport.Backlog backlog(String topic, String subscription) {
        return transport.backlog(find(topic, subscription));
    }

    @Override
    public List<DeadLetter> deadLetters(String topic, String subscription, int limit) {
        return transport.deadLetters(find(topic, subscription), Math.max(0, Math.min(limit, MAX_LISTED)));
    }

    @Override
    public void replay(String topic, String subscription, String id) {
        requireFound(transport.replay(find(topic, subscription), Objects.requireNonNull(id)), id);
    }

    @Override
    public int replayAll(String topic, String subscription) {
        return transport.replay(find(topic, subscription), null);
    }

    @Override
    public void discard(String topic, String subscription, String id) {
        requireFound(transport.discard(find(topic, subscription), Objects.requireNonNull(id)), id);
    }

    @Override
    public int discardAll(String topic, String subscription) {
        return transport.discard(find(topic, subscription), null);
    }

    private TopicTransport.Subscription find(String topic, String name) {
        return receivers.keySet().stream()
                .filter(subscription -> subscription.topic().equals(topic)
                        && subscription.name().equals(name))
                .findFirst()
                .orElseThrow(
                        () -> NexusException.notFound("There is no subscription '" + name + "' to '" + topic + "'"));
    }

    private static void requireFound(int count, String id) {
        if (count == 0) {
            throw NexusException.notFound("There is no dead letter '" + id + "'");
        }
    }

    @Override
    public void start() {
        transport.start(Collections.unmodifiableMap(receivers));
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        transport.stop(patience);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return Phases.SUBSCRIBERS;
    }
}
