package dev.nexus.pubsub;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.env.PropertyResolver;
import org.springframework.util.Assert;

/** The settings of one {@link AsSubscriber}. */
record DeliveryRules(int maxAttempts, Duration minBackoff, Duration maxBackoff, Duration timeout, int concurrency) {

    private static final Duration LONGEST = Duration.ofDays(30);
    private static final int MAX_CONCURRENCY = 1000;

    /** Throws {@link IllegalArgumentException} with a sentence on what is wrong. */
    static DeliveryRules of(AsSubscriber subscriber, PropertyResolver placeholders) {
        DeliveryRules rules = new DeliveryRules(
                subscriber.maxAttempts(),
                duration("minBackoff", subscriber.minBackoff(), placeholders),
                duration("maxBackoff", subscriber.maxBackoff(), placeholders),
                duration("timeout", subscriber.timeout(), placeholders),
                subscriber.concurrency());
        Assert.isTrue(rules.maxAttempts >= 1, "Its maxAttempts is less than 1.");
        Assert.isTrue(
                rules.concurrency >= 1 && rules.concurrency <= MAX_CONCURRENCY,
                "Its concurrency is not from 1 to " + MAX_CONCURRENCY + ".");
        Assert.isTrue(
                rules.minBackoff.compareTo(rules.maxBackoff) <= 0, "Its minBackoff is longer than its maxBackoff.");
        return rules;
    }

    private static Duration duration(String attribute, String text, PropertyResolver placeholders) {
        String resolved = placeholders.resolvePlaceholders(text).strip();
        String fault = "Its %s '%s' is not a duration from 1ms to 30d.".formatted(attribute, resolved);
        Duration duration;
        try {
            duration = DurationStyle.detectAndParse(resolved);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(fault, e);
        }
        Assert.isTrue(duration.compareTo(LONGEST) <= 0 && duration.toMillis() >= 1, fault);
        return duration.truncatedTo(ChronoUnit.MILLIS);
    }

    /** Returns the wait after an attempt has failed. */
    Duration delayAfter(int attempt) {
        Duration delay = minBackoff.multipliedBy(1L << Math.min(attempt - 1, 32));
        return delay.compareTo(maxBackoff) < 0 ? delay : maxBackoff;
    }

    List<Duration> delays() {
        return IntStream.range(1, Math.min(maxAttempts, 34))
                .mapToObj(this::delayAfter)
                .distinct()
                .toList();
    }
}
