package dev.nexus.actuator.internal;

import dev.nexus.core.catalog.AppTopic;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.pubsub.DeadLetter;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.pubsub.TopicTransport;
import dev.nexus.trace.internal.Redactor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;

/** Topics with their subscriptions, counts, backlogs and dead letters. */
@Endpoint(id = "nexustopics", defaultAccess = Access.READ_ONLY)
public final class TopicsEndpoint {

    private static final int MAX_BODY = 64_000;
    private static final Pattern TRACEPARENT = Pattern.compile("\\w\\w-([0-9a-f]{32})-.*");

    private final Catalog catalog;
    private final Subscriptions subscriptions;
    private final OperationMeters meters;

    public TopicsEndpoint(Catalog catalog, Subscriptions subscriptions, OperationMeters meters) {
        this.catalog = catalog;
        this.subscriptions = subscriptions;
        this.meters = meters;
    }

    @ReadOperation
    public Map<String, Object> topics() {
        Map<String, OperationMeters.Count> publishes = meters.publishes();
        List<TopicTransport.Subscription> all = subscriptions.list();
        List<TopicState> topics = new ArrayList<>();
        for (AppTopic topic : catalog.topics()) {
            OperationMeters.Count count = publishes.getOrDefault(topic.name(), OperationMeters.Count.NONE);
            topics.add(new TopicState(
                    topic.name(),
                    topic.description(),
                    count.calls() - count.errors(),
                    count.errors(),
                    meters.counter("nexus.topic.unrouted", "topic", topic.name()),
                    all.stream()
                            .filter(subscription -> subscription.topic().equals(topic.name()))
                            .map(this::stateOf)
                            .toList()));
        }
        return Answers.of("topics", topics);
    }

    private SubscriptionState stateOf(TopicTransport.Subscription subscription) {
        TopicTransport.Backlog backlog = null;
        String backlogError = null;
        try {
            backlog = subscriptions.backlog(subscription.topic(), subscription.name());
        } catch (RuntimeException e) {
            backlogError = Redactor.PATTERNS.clean(Objects.toString(e.getMessage(), e.toString()));
        }
        Exposure.Subscriber exposure = new Exposure.Subscriber(subscription.topic(), subscription.name());
        return new SubscriptionState(
                subscription.name(),
                catalog.exposed(Exposure.Subscriber.class).stream()
                        .filter(one -> one.exposure().equals(exposure))
                        .findFirst()
                        .orElseThrow()
                        .operation()
                        .id(),
                subscription.concurrency(),
                deliveries(subscription, "handled"),
                deliveries(subscription, "retried"),
                deliveries(subscription, "dead"),
                backlog,
                backlogError);
    }

    private long deliveries(TopicTransport.Subscription of, String outcome) {
        return meters.counter(
                "nexus.topic.deliveries", "topic", of.topic(), "subscription", of.name(), "outcome", outcome);
    }

    @ReadOperation
    public Map<String, Object> deadLetters(
            @Selector String topic, @Selector String subscription, @Nullable Integer limit) {
        List<DeadLetter> letters =
                Answers.get(() -> subscriptions.deadLetters(topic, subscription, Answers.limit(limit, 50)));
        return Answers.of("deadLetters", letters.stream().map(Letter::of).toList());
    }

    /** Everything is moved only when {@code all} says so, never because an id is missing. */
    @WriteOperation
    public Map<String, Object> move(
            @Selector String topic,
            @Selector String subscription,
            String action,
            @Nullable String id,
            @Nullable Boolean all) {
        boolean replay = Answers.choice("action", action, Action.class) == Action.REPLAY;
        if ((id != null) == Boolean.TRUE.equals(all)) {
            throw Answers.invalid("Give either an id, or all: true");
        }
        return Answers.of("count", Answers.get(() -> {
            if (id == null) {
                return replay
                        ? subscriptions.replayAll(topic, subscription)
                        : subscriptions.discardAll(topic, subscription);
            }
            if (replay) {
                subscriptions.replay(topic, subscription, id);
            } else {
                subscriptions.discard(topic, subscription, id);
            }
            return 1;
        }));
    }

    private enum Action {
        REPLAY,
        DISCARD
    }

    /** A topic, with its counts since the start. */
    public record TopicState(
            String name,
            @Nullable String description,
            long published,
            long publishFailures,
            long unrouted,
            List<SubscriptionState> subscriptions) {}

    /** A subscription, with its backlog or the reason why that is unknown. */
    public record SubscriptionState(
            String name,
            String operation,
            int concurrency,
            long handled,
            long retried,
            long deadLettered,
            TopicTransport.@Nullable Backlog backlog,
            @Nullable String backlogError) {}

    /** A dead letter as it is shown. */
    public record Letter(
            String id,
            String body,
            boolean truncated,
            Map<String, String> headers,
            String reason,
            int attempts,
            @Nullable Instant time,
            @Nullable String traceId) {

        static Letter of(DeadLetter letter) {
            Matcher trace = TRACEPARENT.matcher(letter.headers().getOrDefault("traceparent", ""));
            return new Letter(
                    letter.id(),
                    letter.body().substring(0, Math.min(letter.body().length(), MAX_BODY)),
                    letter.body().length() > MAX_BODY,
                    Redactor.PATTERNS.attributes(letter.headers()),
                    Redactor.PATTERNS.clean(letter.reason()),
                    letter.attempts(),
                    letter.time(),
                    trace.matches() ? trace.group(1) : null);
        }
    }
}
