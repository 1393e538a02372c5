package dev.nexus.trace.internal.recording;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.FailedCall;
import dev.nexus.server.internal.ObservedRequest;
import dev.nexus.trace.internal.Status;
import dev.nexus.trace.internal.TraceBuffer;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.ObservationView;
import io.micrometer.observation.transport.ReceiverContext;
import io.micrometer.observation.transport.SenderContext;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.util.function.SingletonSupplier;

/**
 * Sees every observation, sampled or not. On the way of a call that is not kept it notes two times and makes two small
 * objects; text is copied only for the traces that are.
 */
final class SpanRecorder implements ObservationHandler<Observation.Context> {

    private static final Log logger = LogFactory.getLog(SpanRecorder.class);

    private final Sampling sampling;
    private final OwnPaths ownPaths;
    private final long slowNanos;

    /** Made late, since every bean that observes anything depends on this one. */
    private final Supplier<Recording> recording;

    private final Supplier<ObservationRegistry> registry;
    private final Supplier<ObservedRequest.Reader> requests;

    SpanRecorder(TraceBuffer buffer, Sampling sampling, OwnPaths ownPaths, ListableBeanFactory beans) {
        this.sampling = sampling;
        this.registry = SingletonSupplier.of(
                () -> beans.getBeanProvider(ObservationRegistry.class).getIfUnique(() -> ObservationRegistry.NOOP));
        this.requests = SingletonSupplier.of(
                () -> beans.getBeanProvider(ObservedRequest.Reader.class).getIfUnique(() -> context -> null));
        this.ownPaths = ownPaths;
        this.slowNanos = buffer.slow().toNanos();
        this.recording = SingletonSupplier.of(() -> new Recording(buffer, beans));
    }

    @Override
    public boolean supportsContext(Observation.Context context) {
        return true;
    }

    @Override
    public void onStart(Observation.Context context) {
        long now = System.nanoTime();
        ObservedRequest request =
                context instanceof ReceiverContext ? requests.get().read(context) : null;
        OpenSpan span = new OpenSpan(context, request == null ? parentOf(context) : null, now);
        span.request = request;
        if (span.parent == null) {
            if (request != null && ownPaths.include(request.request())) {
                span.trace.ignore();
            } else {
                span.trace.keepOn(sampling.choose(span.traced(), span.parentId() != null, now));
            }
        }
        context.put(OpenSpan.class, span);
    }

    private @Nullable OpenSpan parentOf(Observation.Context context) {
        ObservationView parent = context.getParentObservation();
        if (parent == null && context instanceof SenderContext) {
            // A WebClient that a plain handler blocks on has no parent in its Reactor context.
            parent = registry.get().getCurrentObservation();
        }
        return parent == null ? null : parent.getContextView().get(OpenSpan.class);
    }

    @Override
    public void onEvent(Observation.Event event, Observation.Context context) {
        OpenSpan span = context.get(OpenSpan.class);
        if (span != null) {
            span.note(event.getContextualName());
        }
    }

    @Override
    public void onStop(Observation.Context context) {
        OpenSpan span = context.get(OpenSpan.class);
        if (span == null || span.trace.isIgnored() || span.durationNanos != 0) {
            return;
        }
        span.durationNanos = Math.max(1, System.nanoTime() - span.startNanos);
        span.status = statusOf(context);
        if (span.request != null) {
            span.request.stop();
        }
        try {
            if (span.status != Status.OK) {
                recording.get().failure(span);
            }
            boolean slow = span.durationNanos >= slowNanos && !recording.get().isStream(span);
            LocalTrace.Batch batch = span.trace.end(span, slow);
            if (batch != null) {
                recording.get().trace(batch);
            }
        } catch (RuntimeException e) {
            logger.warn("The observation " + context.getName() + " could not be recorded", e);
        }
    }

    private static Status statusOf(Observation.Context context) {
        FailedCall failed = context.get(FailedCall.class);
        if (failed != null) {
            return failed.failure().status() >= 500 ? Status.ERROR : Status.REFUSED;
        }
        KeyValue outcome = context.getLowCardinalityKeyValue("outcome");
        String result = outcome == null ? "" : outcome.getValue();
        Throwable error = context.getError();
        if (result.equals("CLIENT_ERROR") || (error != null && isRefusal(error))) {
            return Status.REFUSED;
        }
        return error != null || result.equals("SERVER_ERROR") ? Status.ERROR : Status.OK;
    }

    private static boolean isRefusal(Throwable error) {
        return error instanceof NexusException own
                ? own.code().httpStatus() < 500
                : error.getClass().getName().startsWith("org.springframework.security.");
    }
}
