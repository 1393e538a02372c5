package dev.nexus.trace.internal.recording;

import dev.nexus.server.internal.ObservedRequest;
import dev.nexus.trace.internal.Span;
import dev.nexus.trace.internal.Status;
import io.micrometer.observation.Observation;
import io.micrometer.observation.transport.ReceiverContext;
import io.micrometer.tracing.TraceContext;
import io.micrometer.tracing.handler.TracingObservationHandler;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** The little that is noted of an observation while it is unknown whether its trace will be kept. */
final class OpenSpan {

    private static final int MAX_EVENTS = 32;
    private static final Pattern TRACEPARENT = Pattern.compile("\\w{2}-(\\w{32})-(\\w{16})-");

    /** OpenTelemetry knows the parent of a span only if it samples the span. */
    private static final boolean FORGETS_PARENTS =
            ClassUtils.isPresent("io.micrometer.tracing.otel.bridge.OtelTracer", OpenSpan.class.getClassLoader());

    final Observation.Context context;
    final @Nullable OpenSpan parent;
    final long startNanos;
    final LocalTrace trace;

    /** Is there for an observation of the HTTP server. */
    @Nullable
    ObservedRequest request;

    long durationNanos;
    Status status = Status.OK;

    /** Links the ended spans of a trace, under that trace's lock. */
    @Nullable
    OpenSpan previous;

    private @Nullable List<Span.Event> events;
    private @Nullable String madeUpId;

    OpenSpan(Observation.Context context, @Nullable OpenSpan parent, long startNanos) {
        this.context = context;
        this.parent = parent;
        this.startNanos = startNanos;
        this.trace = parent == null ? new LocalTrace(this) : parent.trace;
    }

    /** Returns the tracer's view of this span; null if tracing is off. */
    @Nullable
    TraceContext traced() {
        TracingObservationHandler.TracingContext tracing = context.get(TracingObservationHandler.TracingContext.class);
        io.micrometer.tracing.Span span = tracing == null ? null : tracing.getSpan();
        return span == null ? null : span.context();
    }

    String spanId() {
        TraceContext traced = traced();
        return traced == null || traced.spanId().isEmpty() ? madeUpId() : traced.spanId();
    }

    String traceId() {
        TraceContext traced = trace.root.traced();
        return traced == null || traced.traceId().isEmpty()
                ? trace.root.madeUpId().repeat(2)
                : traced.traceId();
    }

    @Nullable
    String parentId() {
        if (parent != null) {
            return parent.spanId();
        }
        TraceContext traced = traced();
        if (traced == null) {
            return null;
        }
        String known = traced.parentId();
        if (StringUtils.hasLength(known)) {
            return known;
        }
        return FORGETS_PARENTS && context instanceof ReceiverContext<?> received
                ? parentSentWith(received, traced.traceId())
                : null;
    }

    private static <C> @Nullable String parentSentWith(ReceiverContext<C> received, String traceId) {
        C carrier = received.getCarrier();
        String header = carrier == null ? null : received.getGetter().get(carrier, "traceparent");
        if (header == null) {
            return null;
        }
        Matcher parts = TRACEPARENT.matcher(header);
        return parts.lookingAt() && parts.group(1).equals(traceId) ? parts.group(2) : null;
    }

    private synchronized String madeUpId() {
        if (madeUpId == null) {
            madeUpId = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        }
        return madeUpId;
    }

    synchronized void note(String event) {
        if (events == null) {
            events = new ArrayList<>();
        }
        if (events.size() < MAX_EVENTS) {
            events.add(new Span.Event(event, (System.nanoTime() - startNanos) / 1000));
        }
    }

    synchronized List<Span.Event> events() {
        return events == null ? List.of() : List.copyOf(events);
    }
}
