package dev.nexus.actuator.internal;

import dev.nexus.trace.internal.Segment;
import dev.nexus.trace.internal.Status;
import dev.nexus.trace.internal.TraceBuffer;
import dev.nexus.trace.internal.TraceSource;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.util.StringUtils;

/** The traces in the buffer. */
@Endpoint(id = "nexustraces", defaultAccess = Access.READ_ONLY)
public final class TracesEndpoint {

    private final TraceBuffer buffer;
    private final List<TraceSource> sources;
    private final @Nullable String unit;

    public TracesEndpoint(TraceBuffer buffer, List<TraceSource> sources, @Nullable String unit) {
        this.unit = unit;
        this.buffer = buffer;
        this.sources = sources;
    }

    @ReadOperation
    public Map<String, Object> traces(
            @Nullable String q,
            @Nullable String operation,
            @Nullable String module,
            @Nullable String status,
            @Nullable Double minDurationMs,
            @Nullable Integer limit) {
        Filter wanted = StringUtils.hasText(status) ? Answers.choice("status", status, Filter.class) : null;
        List<Trace.Summary> traces =
                buffer.segments().collect(Collectors.groupingBy(Segment::traceId)).values().stream()
                        .map(Trace::summaryOf)
                        .filter(trace -> (q == null || mentions(trace, q.strip().toLowerCase(Locale.ROOT)))
                                && (!StringUtils.hasText(operation)
                                        || trace.operations().contains(operation.strip()))
                                && (!StringUtils.hasText(module)
                                        || trace.modules().contains(module.strip()))
                                && (wanted == null || wanted.admits(trace.status()))
                                && (minDurationMs == null || trace.durationMs() >= minDurationMs))
                        .sorted(Comparator.comparing(Trace.Summary::start).reversed())
                        .limit(Answers.limit(limit, 100))
                        .toList();
        return Answers.of("traces", traces);
    }

    private static boolean mentions(Trace.Summary trace, String text) {
        return Stream.concat(
                        Stream.of(trace.traceId(), trace.name(), Objects.toString(trace.error(), "")),
                        trace.operations().stream())
                .anyMatch(part -> part.toLowerCase(Locale.ROOT).contains(text));
    }

    @ReadOperation
    public Trace trace(@Selector String id) {
        String traceId = id.strip().toLowerCase(Locale.ROOT);
        List<Segment> segments = sources.stream()
                .flatMap(source -> source.segmentsOf(traceId).stream())
                .map(segment -> segment.in(unit))
                .toList();
        if (segments.isEmpty()) {
            throw Answers.notFound("The trace was not kept, has not ended, or has left the buffer");
        }
        return Trace.of(segments);
    }

    private enum Filter {
        OK,
        REFUSED,
        ERROR,
        FAILED;

        boolean admits(Status status) {
            return this == FAILED ? status != Status.OK : name().equals(status.name());
        }
    }
}
