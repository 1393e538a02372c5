package dev.nexus.pubsub;

import dev.nexus.core.wiring.WiringProblems;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** The rules for the names of topics and subscriptions, which keep every queue's name valid and distinct. */
final class TopicNames {

    private static final Pattern TOPIC = Pattern.compile("(?!amq\\.)[A-Za-z0-9][A-Za-z0-9_.:-]{0,127}");
    private static final Pattern SUBSCRIPTION = Pattern.compile("(?!dlq$|retry-\\d+ms$)[A-Za-z0-9_-]{1,64}");

    private TopicNames() {}

    /** Returns the topic of an event type, or null after adding a problem. */
    static @Nullable String of(ResolvableType event, String where, WiringProblems problems) {
        Class<?> type = event.toClass();
        AsTopic topic = type.getAnnotation(AsTopic.class);
        if (topic == null) {
            problems.add(
                    where,
                    type.getSimpleName() + " is not the event type of a topic.",
                    "Use a type that has @AsTopic, such as @AsTopic(\"order.placed\") record OrderPlaced(...).");
            return null;
        }
        if (!TOPIC.matcher(topic.value()).matches()) {
            problems.add(
                    type.getName(),
                    "'" + topic.value() + "' is not a topic name.",
                    "Use up to 128 letters, digits, dots, colons, - and _, and do not start with 'amq.'.");
            return null;
        }
        return topic.value();
    }

    static void checkSubscription(String name, String where, WiringProblems problems) {
        if (!SUBSCRIPTION.matcher(name).matches()) {
            problems.add(
                    where,
                    "'" + name + "' is not a subscription name.",
                    "Use up to 64 letters, digits, - and _. 'dlq' and names like 'retry-100ms' are taken by its other queues.");
        }
    }
}
