package dev.nexus.core.pipeline;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Transport;
import dev.nexus.core.binding.Sources;
import dev.nexus.core.catalog.Operation;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;
import tools.jackson.databind.node.ObjectNode;

/** One call on its way through a pipeline. */
public final class ActiveCall implements Call {

    private final Operation operation;
    private final Origin origin;
    private final Mono<Input> input;
    private final CallObservation observation;
    private final @Nullable CallingThread thread;
    private volatile Caller caller = Caller.ANONYMOUS;

    ActiveCall(
            Operation operation,
            Origin origin,
            Mono<Input> input,
            CallObservation observation,
            @Nullable CallingThread thread) {
        this.thread = thread;
        this.operation = operation;
        this.origin = origin;
        this.input = input;
        this.observation = observation;
    }

    @Override
    public String operation() {
        return operation.id();
    }

    @Override
    public Transport transport() {
        return origin.transport();
    }

    @Override
    public Optional<Identity> identity() {
        return Optional.ofNullable(caller.identity());
    }

    @Override
    public String clientIp() {
        return origin.clientIp();
    }

    @Override
    public @Nullable String header(String name) {
        return origin.requestHeaders().getFirst(name);
    }

    @Override
    public Locale locale() {
        Locale resolved = origin.moduleCall() == null ? origin.locale() : null;
        return resolved != null ? resolved : Call.super.locale();
    }

    @Override
    public @Nullable String traceId() {
        return TraceIds.of(observation.observation());
    }

    @Override
    public void status(int status) {
        Assert.isTrue(status >= 200 && status <= 599, () -> status + " is not a status from 200 to 599");
        origin.status(status);
    }

    @Override
    public HttpHeaders responseHeaders() {
        return origin.responseHeaders();
    }

    @Override
    public <T extends @Nullable Object> T asCurrent(Callable<T> work) throws Exception {
        Call outer = CallOnThread.get();
        CallOnThread.set(this);
        try {
            return Call.super.asCurrent(work);
        } finally {
            CallOnThread.set(outer);
        }
    }

    public Origin origin() {
        return origin;
    }

    /** Returns the caller, who is anonymous until the identity stage has run. */
    public Caller caller() {
        return caller;
    }

    public void identify(Caller identified) {
        this.caller = identified;
    }

    Mono<Input> input() {
        return input;
    }

    CallObservation observation() {
        return observation;
    }

    /** Runs work that may block: on the thread that waits for this call if there is one, and otherwise on a worker. */
    Mono<Object> offload(Workers workers, Callable<@Nullable Object> work) {
        if (thread != null) {
            return thread.run(work);
        }
        RequestThread own = origin.requestThread();
        return own != null ? own.run(work, workers) : workers.run(work);
    }

    /** Ends the call's observation, and returns the failure as a caller may see it. */
    CallFailure fail(Failures failures, Throwable thrown) {
        CallFailure failure = failures.of(thrown, toString(), traceId());
        observation.failed(new FailedCall(this, failure));
        return failure;
    }

    Context addTo(Context context) {
        return context.put(Call.class, this).put(ObservationThreadLocalAccessor.KEY, observation.observation());
    }

    Sources sources(Input sent) {
        return new Sources() {
            @Override
            public ObjectNode arguments() {
                return sent.arguments();
            }

            @Override
            public List<?> uploads(String name) {
                List<?> files = sent.uploads().get(name);
                return files == null ? List.of() : files;
            }

            @Override
            public Map<String, List<String>> texts() {
                return isFromModule() ? Map.of() : sent.texts();
            }

            @Override
            public HttpHeaders headers() {
                return origin.requestHeaders();
            }

            @Override
            public boolean isFromModule() {
                return origin.moduleCall() != null;
            }

            @Override
            public Call call() {
                return ActiveCall.this;
            }

            @Override
            public @Nullable Object supply(Class<?> type) {
                if (type == Locale.class) {
                    return locale();
                }
                if (type == Identity.class) {
                    return caller.identity();
                }
                return type == Call.class ? ActiveCall.this : origin.supply(type);
            }

            @Override
            public @Nullable Object parent() {
                return sent.parent();
            }
        };
    }

    @Override
    public String toString() {
        return operation.id() + " over " + origin.transport();
    }
}
