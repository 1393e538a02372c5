package dev.nexus.trace.internal;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An observation that has ended.
 *
 * @param startMicros since the epoch
 * @param unit the deployment unit that recorded it
 */
public record Span(
        String spanId,
        @Nullable String parentId,
        String name,
        Kind kind,
        long startMicros,
        long durationMicros,
        Status status,
        Map<String, String> attributes,
        List<Event> events,
        @Nullable Failure error,
        @Nullable String operation,
        @Nullable String module,
        @Nullable String unit) {

    Span in(@Nullable String recorder) {
        return unit != null
                ? this
                : new Span(
                        spanId,
                        parentId,
                        name,
                        kind,
                        startMicros,
                        durationMicros,
                        status,
                        attributes,
                        events,
                        error,
                        operation,
                        module,
                        recorder);
    }

    /** What was observed. */
    public enum Kind {
        SERVER,
        OPERATION,
        CLIENT,
        PUBLISH,
        DELIVERY,
        JOB,
        INTERNAL;

        @JsonValue
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A moment within a span, counted from its start. */
    public record Event(String name, long afterMicros) {}

    /** Why a span failed. The type is an exception's class, or the code of a refusal. */
    public record Failure(
            String type, String message, @Nullable String stack) {}
}
