package dev.nexus.trace.internal.recording;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.FailedCall;
import dev.nexus.trace.internal.Redactor;
import dev.nexus.trace.internal.Span;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.transport.ReceiverContext;
import io.micrometer.observation.transport.SenderContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the ended observations of one trace into spans. */
final class SpanCopier {

    private static final int MAX_ATTRIBUTES = 32;

    /** Refusals that come in floods, and whose stack would only show the pipeline. */
    private static final Set<ErrorCode> ROUTINE = Set.of(
            ErrorCode.INVALID_INPUT, ErrorCode.UNAUTHENTICATED, ErrorCode.FORBIDDEN, ErrorCode.TOO_MANY_REQUESTS);

    private final Redactor redactor;
    private final long nowNanos = System.nanoTime();
    private final long nowMicros = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());

    /** An exception ends every span that it passes through, and only the first needs its stack. */
    private @Nullable Throwable stacked;

    SpanCopier(Redactor redactor) {
        this.redactor = redactor;
    }

    /** Returns the id of the operation that is observed, or else null. */
    static @Nullable String operationOf(Observation.Context context) {
        return "nexus.operation".equals(context.getName()) ? tag(context, "operation") : null;
    }

    private static @Nullable String tag(Observation.Context context, String key) {
        KeyValue tag = context.getLowCardinalityKeyValue(key);
        return tag == null ? null : tag.getValue();
    }

    Span copy(OpenSpan span) {
        Observation.Context context = span.context;
        FailedCall failed = context.get(FailedCall.class);
        Throwable error = failed != null ? failed.failure() : context.getError();
        Map<String, String> attributes = attributes(context);
        if (failed != null && !failed.call().clientIp().isEmpty()) {
            attributes.put("client.ip", failed.call().clientIp());
        }
        return new Span(
                span.spanId(),
                span.parentId(),
                nameOf(context),
                kindOf(context),
                nowMicros - (nowNanos - span.startNanos) / 1000,
                span.durationNanos / 1000,
                span.status,
                attributes,
                span.events().stream()
                        .map(event -> new Span.Event(redactor.clean(event.name()), event.afterMicros()))
                        .toList(),
                error == null ? null : failure(error),
                operationOf(context),
                attributes.get("module"),
                null);
    }

    String nameOf(Observation.Context context) {
        KeyValue url = context.getHighCardinalityKeyValue("http.url");
        String method = tag(context, "method");
        if (url != null && method != null) {
            return redactor.clean(method) + " " + redactor.attribute(url.getKey(), url.getValue());
        }
        String name = context.getContextualName();
        return redactor.clean(name != null ? name : String.valueOf(context.getName()));
    }

    private static Span.Kind kindOf(Observation.Context context) {
        return switch (String.valueOf(context.getName())) {
            case "nexus.operation" ->
                Transport.TOPIC.name().equals(tag(context, "transport")) ? Span.Kind.DELIVERY : Span.Kind.OPERATION;
            case "nexus.topic.publish" -> Span.Kind.PUBLISH;
            case "nexus.cron", "nexus.task", "tasks.scheduled.execution" -> Span.Kind.JOB;
            default -> {
                if (context instanceof ReceiverContext) {
                    yield Span.Kind.SERVER;
                }
                yield context instanceof SenderContext ? Span.Kind.CLIENT : Span.Kind.INTERNAL;
            }
        };
    }

    private Map<String, String> attributes(Observation.Context context) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (KeyValue pair : context.getAllKeyValues()) {
            if (attributes.size() < MAX_ATTRIBUTES && !KeyValue.NONE_VALUE.equals(pair.getValue())) {
                attributes.put(redactor.clean(pair.getKey()), redactor.attribute(pair.getKey(), pair.getValue()));
            }
        }
        return attributes;
    }

    Span.Failure failure(Throwable error) {
        if (!(error instanceof CallFailure call)) {
            return thrown(error.getClass().getName(), error);
        }
        Throwable cause = call.getCause();
        if (cause == null || (cause instanceof NexusException && ROUTINE.contains(call.code()))) {
            return new Span.Failure(call.code().name(), redactor.clean(call.getMessage()), null);
        }
        return thrown(
                cause instanceof NexusException
                        ? call.code().name()
                        : cause.getClass().getName(),
                cause);
    }

    private Span.Failure thrown(String type, Throwable error) {
        String stack = Objects.equals(error, stacked) ? null : redactor.stack(error);
        stacked = error;
        return new Span.Failure(type, redactor.clean(Objects.requireNonNullElse(error.getMessage(), type)), stack);
    }
}
