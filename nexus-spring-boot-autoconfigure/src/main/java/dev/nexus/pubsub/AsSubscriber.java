package dev.nexus.pubsub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Receives the events of a topic. The method takes the event, whose type has {@link AsTopic}, and may also take a
 * {@link MessageInfo} and a {@code Call}. It may block, or return a {@code Mono}. A message counts as handled when the
 * method returns or the {@code Mono} completes; the value is ignored.
 *
 * <p>Delivery is at least once, so the method must be safe to repeat. Durations are spelled as in Boot, such as
 * {@code "100ms"}, and may be {@code ${...}} placeholders.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface AsSubscriber {

    /**
     * The subscription's name: up to 64 letters, digits, {@code -} and {@code _}. Each subscription gets its own copy
     * of every event, and replicas of one share the work. It names a queue in the broker, and defaults to the method's
     * name.
     */
    String value() default "";

    /** How often a message is tried in all before it is dead-lettered. */
    int maxAttempts() default 3;

    /** The wait before the second attempt. It doubles with each further one. */
    String minBackoff() default "100ms";

    /** The longest wait between two attempts. */
    String maxBackoff() default "30s";

    /** How long one attempt may take before it is interrupted or cancelled, and counts as failed. */
    String timeout() default "30s";

    /** How many messages each process handles at once. */
    int concurrency() default 1;
}
