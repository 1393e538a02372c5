package dev.nexus.core.pipeline;

import io.micrometer.observation.ObservationView;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.handler.TracingObservationHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Finds the id of the trace that an observation is in. */
public final class TraceIds {

    private TraceIds() {}

    public static @Nullable String of(@Nullable ObservationView observation) {
        for (ObservationView at = observation;
                at != null;
                at = at.getContextView().getParentObservation()) {
            TracingObservationHandler.TracingContext tracing =
                    at.getContextView().get(TracingObservationHandler.TracingContext.class);
            Span span = tracing == null ? null : tracing.getSpan();
            if (span != null && StringUtils.hasLength(span.context().traceId())) {
                return span.context().traceId();
            }
        }
        return null;
    }
}
