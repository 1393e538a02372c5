package dev.nexus.pubsub;

import org.jspecify.annotations.Nullable;

/** Thrown by a subscriber to dead-letter a message at once, because no retry could succeed. */
public class DeadLetterException extends RuntimeException {

    /** Gives the reason that is kept with the {@link DeadLetter}. */
    public DeadLetterException(String reason) {
        super(reason);
    }

    /** Gives the reason that is kept with the {@link DeadLetter}, and the failure behind it. */
    public DeadLetterException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
