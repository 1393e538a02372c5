package dev.nexus.core.pipeline;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Operation;
import io.micrometer.common.KeyValue;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import reactor.util.context.ContextView;

/**
 * The {@code nexus.operation} observation of one call. Every tag's values are fixed at start-up, so their number is
 * bounded.
 */
final class CallObservation {

    private static final String NAME = "nexus.operation";
    private static final KeyValue RUNNING = KeyValue.of("outcome", "UNKNOWN");
    private static final KeyValue OUTSIDE = KeyValue.of("source", "outside");
    private static final KeyValue MODULE = KeyValue.of("source", "module");
    private static final KeyValue SUCCESS = KeyValue.of("outcome", "SUCCESS");
    private static final KeyValue CANCELLED = KeyValue.of("outcome", "CANCELLED");

    private final Observation observation;
    private final AtomicBoolean stopped = new AtomicBoolean();

    private CallObservation(Observation observation) {
        this.observation = observation;
    }

    Observation observation() {
        return observation;
    }

    /** With no request above it, the call itself must tell a trace's recorder which credentials to strike out. */
    void belongsTo(ActiveCall call) {
        if (!observation.isNoop() && observation.getContext().getParentObservation() == null) {
            observation.getContext().put(ActiveCall.class, call);
        }
    }

    void succeeded() {
        stop(SUCCESS, null);
    }

    void cancelled() {
        stop(CANCELLED, null);
    }

    /** Only the server's own failures mark the span as an error. */
    void failed(FailedCall failed) {
        CallFailure failure = failed.failure();
        if (!observation.isNoop()) {
            observation.getContext().put(FailedCall.class, failed);
        }
        stop(KeyValue.of("outcome", failure.code().name()), failure.status() >= 500 ? failure.getCause() : null);
    }

    private void stop(KeyValue outcome, @Nullable Throwable error) {
        if (stopped.compareAndSet(false, true)) {
            if (error != null) {
                observation.error(error);
            }
            observation.lowCardinalityKeyValue(outcome).stop();
        }
    }

    /** Starts the observations of one operation. */
    static final class Starter {

        private final ObservationRegistry registry;
        private final String operation;
        private final KeyValues tags;
        private final Map<Transport, Tags> byTransport = new ConcurrentHashMap<>(2);

        Starter(ObservationRegistry registry, Operation operation) {
            this.registry = registry;
            this.operation = operation.id();
            this.tags = KeyValues.of("module", operation.module().name(), "operation", operation.id())
                    .and(RUNNING);
        }

        private Tags tagsOn(Transport transport) {
            KeyValues common = tags.and("transport", transport.name());
            return new Tags(common.and(OUTSIDE), common.and(MODULE));
        }

        CallObservation start(Origin origin, ContextView context) {
            Tags known = byTransport.computeIfAbsent(origin.transport(), this::tagsOn);
            Observation observation = Observation.createNotStarted(NAME, origin::newObservationContext, registry);
            if (!observation.isNoop()) {
                observation
                        .getContext()
                        .addLowCardinalityKeyValues(origin.moduleCall() == null ? known.outside() : known.module());
            }
            return new CallObservation(observation
                    .contextualName(operation)
                    .parentObservation(context.getOrDefault(ObservationThreadLocalAccessor.KEY, null))
                    .start());
        }

        /** The tags of a call on one transport, by where it comes from. */
        private record Tags(KeyValues outside, KeyValues module) {}
    }
}
