package dev.nexus.actuator.internal;

import dev.nexus.trace.internal.Segment;
import dev.nexus.trace.internal.Span;
import dev.nexus.trace.internal.Status;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;

/** The segments of one trace, merged and timed from its start. */
public record Trace(Summary summary, List<TimedSpan> spans, int droppedSpans) implements OperationResponseBody {

    static Trace of(List<Segment> segments) {
        List<Span> spans = spansOf(segments);
        long start = spans.get(0).startMicros();
        return new Trace(
                summaryOf(segments),
                spans.stream().map(span -> TimedSpan.of(span, start)).toList(),
                segments.stream().mapToInt(Segment::droppedSpans).sum());
    }

    public static Summary summaryOf(List<Segment> segments) {
        List<Span> spans = spansOf(segments);
        Span first = spans.get(0);
        long end = spans.stream()
                .mapToLong(span -> span.startMicros() + span.durationMicros())
                .max()
                .orElseThrow();
        Status worst =
                spans.stream().map(Span::status).max(Comparator.naturalOrder()).orElseThrow();
        String httpStatus =
                first.kind() == Span.Kind.SERVER ? first.attributes().get("status") : null;
        return new Summary(
                segments.get(0).traceId(),
                first.name(),
                Instant.EPOCH.plus(first.startMicros(), ChronoUnit.MICROS),
                (end - first.startMicros()) / 1000.0,
                worst,
                segments.stream().anyMatch(Segment::slow),
                spans.size(),
                distinct(spans, Span::operation),
                distinct(spans, Span::module),
                firstOf(
                        spans,
                        span -> span.operation() == null
                                ? null
                                : span.attributes().get("transport")),
                httpStatus != null && httpStatus.matches("\\d{3}") ? Integer.valueOf(httpStatus) : null,
                firstOf(
                        spans,
                        span -> span.status() != worst || span.error() == null
                                ? null
                                : span.error().message()));
    }

    private static List<Span> spansOf(List<Segment> segments) {
        return segments.stream()
                .flatMap(segment -> segment.spans().stream())
                .sorted(Comparator.comparingLong(Span::startMicros).thenComparingLong(span -> -span.durationMicros()))
                .toList();
    }

    private static List<String> distinct(List<Span> spans, Function<Span, @Nullable String> part) {
        return spans.stream().map(part).filter(Objects::nonNull).distinct().toList();
    }

    private static @Nullable String firstOf(List<Span> spans, Function<Span, @Nullable String> part) {
        return distinct(spans, part).stream().findFirst().orElse(null);
    }

    /** A trace as a list shows it. */
    public record Summary(
            String traceId,
            String name,
            Instant start,
            double durationMs,
            Status status,
            boolean slow,
            int spanCount,
            List<String> operations,
            List<String> modules,
            @Nullable String transport,
            @Nullable Integer httpStatus,
            @Nullable String error) {}

    /** A span as a waterfall shows it. */
    public record TimedSpan(
            String spanId,
            @Nullable String parentId,
            String name,
            Span.Kind kind,
            double offsetMs,
            double durationMs,
            Status status,
            Map<String, String> attributes,
            List<TimedEvent> events,
            Span.@Nullable Failure error,
            @Nullable String operation,
            @Nullable String module,
            @Nullable String unit) {

        static TimedSpan of(Span span, long traceStart) {
            long offset = span.startMicros() - traceStart;
            return new TimedSpan(
                    span.spanId(),
                    span.parentId(),
                    span.name(),
                    span.kind(),
                    offset / 1000.0,
                    span.durationMicros() / 1000.0,
                    span.status(),
                    span.attributes(),
                    span.events().stream()
                            .map(event -> new TimedEvent(event.name(), (offset + event.afterMicros()) / 1000.0))
                            .toList(),
                    span.error(),
                    span.operation(),
                    span.module(),
                    span.unit());
        }
    }

    /** A moment within a span. */
    public record TimedEvent(String name, double offsetMs) {}
}
