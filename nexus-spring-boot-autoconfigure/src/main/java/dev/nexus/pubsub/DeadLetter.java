package dev.nexus.pubsub;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message that a subscription gave up on.
 *
 * @param body the message as text, which need not be JSON
 * @param time when it was given up; null if another system put it there without saying
 */
public record DeadLetter(
        String id,
        String body,
        Map<String, String> headers,
        String reason,
        int attempts,
        @Nullable Instant time) {}
