package dev.nexus.pubsub;

import org.jspecify.annotations.Nullable;

/** Thrown by a subscriber to dead-letter a message at once, because no retry could succeed. */
public class DeadLetterException extends RuntimeException {

    public DeadLetterException(String reason) {
        super(reason);
    }

    public DeadLetterException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
