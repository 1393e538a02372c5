package dev.nexus.trace.internal.recording;

import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.Transport;
import dev.nexus.auth.TokenExtractor;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.FailedCall;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.trace.internal.CallError;
import dev.nexus.trace.internal.Redactor;
import dev.nexus.trace.internal.Segment;
import dev.nexus.trace.internal.Span;
import dev.nexus.trace.internal.TraceBuffer;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;

/** Copies what is to be kept into the buffer, as text with no credential and no reference to the request. */
final class Recording {

    private static final int MAX_FIELDS = 20;

    private final TraceBuffer buffer;
    private final Map<String, Operation> operations;
    private final Credentials credentials;
    private final HttpOrigins origins;

    Recording(TraceBuffer buffer, ListableBeanFactory beans) {
        this.buffer = buffer;
        this.operations = beans.getBean(Catalog.class).operations().stream()
                .collect(Collectors.toMap(Operation::id, operation -> operation));
        this.credentials = new Credentials(beans.getBean(AuthFacts.class), beans.getBeanProvider(TokenExtractor.class));
        this.origins = beans.getBean(HttpOrigins.class);
    }

    /** Tells whether the observation lasts as long as its client likes, so that its length says nothing. */
    boolean isStream(OpenSpan span) {
        if (span.request != null) {
            return span.request.status() == 101
                    || StringUtils.startsWithIgnoreCase(span.request.contentType(), MediaType.TEXT_EVENT_STREAM_VALUE);
        }
        Observation.Context context = span.context;
        KeyValue graphQl = context.getLowCardinalityKeyValue("graphql.operation.type");
        Operation operation = operations.get(SpanCopier.operationOf(context));
        return operation != null
                ? operation.result().isStream()
                : graphQl != null && graphQl.getValue().equals("subscription");
    }

    void trace(LocalTrace.Batch batch) {
        OpenSpan any = batch.spans().get(0);
        SpanCopier copier = new SpanCopier(credentials.redactorOf(any.trace.root, batch.spans()));
        List<Span> spans = batch.spans().stream().map(copier::copy).toList();
        buffer.add(batch.shelf(), seq -> new Segment(seq, any.traceId(), spans, batch.dropped(), batch.slow()));
    }

    void failure(OpenSpan span) {
        FailedCall failed = span.context.get(FailedCall.class);
        if (failed != null) {
            span.trace.noteFailedCall();
            failedCall(span, failed.call(), failed.failure());
        } else if (span.request != null && !span.trace.hasFailedCall()) {
            int status = span.request.status();
            if (status == 401 || status == 403) {
                rejectedRequest(span, span.request.request(), status);
            }
        }
    }

    private void failedCall(OpenSpan span, ActiveCall call, CallFailure failure) {
        Operation operation = Objects.requireNonNull(operations.get(call.operation()));
        Redactor redactor = credentials.redactorOf(span.trace.root, List.of(span));
        Span.Failure cause = new SpanCopier(redactor).failure(failure);
        Map<String, List<String>> fields = new LinkedHashMap<>();
        failure.errors().entrySet().stream()
                .limit(MAX_FIELDS)
                .forEach(field -> fields.put(
                        redactor.clean(field.getKey()),
                        field.getValue().stream().limit(3).map(redactor::clean).toList()));
        String ip = call.clientIp();
        String caller = call.identity().map(Identity::id).map(redactor::clean).orElse(null);
        buffer.add(seq -> new CallError(
                seq,
                Instant.now(),
                operation.id(),
                operation.service().name(),
                operation.module().name(),
                call.transport(),
                failure.code(),
                failure.status(),
                cause.message(),
                fields.isEmpty() ? null : fields,
                ip.isEmpty() ? null : ip,
                caller,
                cause.stack(),
                span.traceId()));
    }

    /** A filter or a controller has refused, as Spring Security does before any operation is known. */
    private void rejectedRequest(OpenSpan span, ServerHttpRequest request, int status) {
        String name = new SpanCopier(credentials.redactorOf(span, List.of())).nameOf(span.context);
        String ip = origins.clientIp(request);
        buffer.add(seq -> new CallError(
                seq,
                Instant.now(),
                name,
                null,
                null,
                request.getHeaders().getUpgrade() == null ? Transport.REST : Transport.WEBSOCKET,
                status == 401 ? ErrorCode.UNAUTHENTICATED : ErrorCode.FORBIDDEN,
                status,
                "The request was refused before it reached an operation",
                null,
                ip,
                null,
                null,
                span.traceId()));
    }
}
