package dev.nexus.core.catalog;

import dev.nexus.core.types.Described;
import dev.nexus.core.types.JsonHints;
import dev.nexus.core.types.Scalar;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/**
 * What a handler gives.
 *
 * @param value describes the value, or one item of a stream, or one parent's value of a batched field; null if there is
 *     none. It is nullable if the value may be absent.
 * @param type the Java type of that same value, with no {@code Optional} around it
 * @param entity whether the value comes inside a {@code ResponseEntity}, or each item inside a {@code ServerSentEvent}
 * @param hints what Jackson's annotations on the method ask for
 */
public record Result(Delivery delivery, @Nullable Described value, JavaType type, boolean entity, JsonHints hints) {

    public boolean isVoid() {
        return value == null;
    }

    public boolean isStream() {
        return delivery == Delivery.STREAM;
    }

    /** Tells whether the value is a {@code Resource} to download. */
    public boolean isFile() {
        return value != null && value.use().type() == Scalar.FILE;
    }

    /** How the value arrives. */
    public enum Delivery {
        /** As the method's own result. */
        DIRECT,
        /** In a {@code Mono} or a {@code CompletionStage}. */
        LATER,
        /** In a {@code Flux}. */
        STREAM
    }
}
