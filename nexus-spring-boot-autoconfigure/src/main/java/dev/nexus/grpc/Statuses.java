package dev.nexus.grpc;

import com.google.protobuf.Any;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Message;
import com.google.rpc.BadRequest;
import com.google.rpc.ErrorInfo;
import com.google.rpc.RetryInfo;
import dev.nexus.ErrorCode;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Particulars;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/** Turns a failure into a status with Google's error details. Together they fit the 8 KB that clients accept. */
final class Statuses {

    private static final int MAX_MESSAGE_BYTES = 512;
    private static final int MAX_DETAIL_BYTES = 3000;
    private static final Metadata.Key<String> CODE = Metadata.Key.of("nexus-code", Metadata.ASCII_STRING_MARSHALLER);
    private static final Metadata.Key<String> REASON =
            Metadata.Key.of("nexus-reason", Metadata.ASCII_STRING_MARSHALLER);
    private static final Metadata.Key<String> TRACE_ID =
            Metadata.Key.of("nexus-trace-id", Metadata.ASCII_STRING_MARSHALLER);

    private Statuses() {}

    static Status.Code codeOf(ErrorCode code) {
        return switch (code) {
            case INVALID_INPUT -> Status.Code.INVALID_ARGUMENT;
            case UNAUTHENTICATED -> Status.Code.UNAUTHENTICATED;
            case FORBIDDEN -> Status.Code.PERMISSION_DENIED;
            case NOT_FOUND -> Status.Code.NOT_FOUND;
            case CONFLICT -> Status.Code.ALREADY_EXISTS;
            case TOO_LARGE, TOO_MANY_REQUESTS -> Status.Code.RESOURCE_EXHAUSTED;
            case INTERNAL -> Status.Code.INTERNAL;
            case UNAVAILABLE -> Status.Code.UNAVAILABLE;
            case TIMEOUT -> Status.Code.DEADLINE_EXCEEDED;
        };
    }

    /** The request is null if the call was refused before it was read. */
    static StatusRuntimeException of(CallFailure failure, @Nullable Message request) {
        Metadata trailers = Headers.toMetadata(failure.headers());
        ErrorInfo.Builder info =
                ErrorInfo.newBuilder().setReason(failure.code().name()).setDomain("nexus");
        trailers.put(CODE, failure.code().name());
        if (failure.traceId() != null) {
            info.putMetadata("traceId", failure.traceId());
            trailers.put(TRACE_ID, failure.traceId());
        }
        int room = MAX_DETAIL_BYTES;
        Particulars particulars = failure.particulars();
        if (particulars.reason() != null) {
            info.putMetadata("reason", particulars.reason());
            trailers.put(REASON, particulars.reason());
            room -= putJson(info, "details", particulars.details(), room);
        }
        if (!particulars.problem().isEmpty()) {
            room -= putJson(info, "problem", particulars.problem(), room);
        }
        var status = com.google.rpc.Status.newBuilder()
                .setCode(codeOf(failure.code()).value())
                .setMessage(shortened(failure.getMessage()))
                .addDetails(Any.pack(info.build()));
        if (!failure.errors().isEmpty()) {
            status.addDetails(Any.pack(violations(failure.errors(), request, room)));
        }
        failure.retryAfter()
                .ifPresent(wait -> status.addDetails(Any.pack(RetryInfo.newBuilder()
                        .setRetryDelay(ScalarValues.duration(wait))
                        .build())));
        return StatusProto.toStatusRuntimeException(status.build(), trailers);
    }

    /** Returns the bytes that it took. What does not fit is named as omitted, since half of it would be no JSON. */
    private static int putJson(ErrorInfo.Builder info, String key, Map<String, Object> value, int room) {
        byte[] json = JsonMapper.shared().writeValueAsBytes(value);
        if (json.length > room) {
            info.putMetadata(key + "Omitted", "true");
            return 0;
        }
        info.putMetadata(key, new String(json, StandardCharsets.UTF_8));
        return json.length;
    }

    private static BadRequest violations(Map<String, List<String>> errors, @Nullable Message request, int room) {
        BadRequest.Builder all = BadRequest.newBuilder();
        int bytes = 0;
        for (Map.Entry<String, List<String>> error : errors.entrySet()) {
            String field = request == null ? error.getKey() : FieldPaths.of(error.getKey(), request);
            for (String message : error.getValue()) {
                BadRequest.FieldViolation violation = BadRequest.FieldViolation.newBuilder()
                        .setField(shortened(field))
                        .setDescription(shortened(message))
                        .build();
                bytes += CodedOutputStream.computeMessageSize(1, violation);
                if (bytes > room) {
                    return all.build();
                }
                all.addFieldViolations(violation);
            }
        }
        return all.build();
    }

    private static String shortened(String text) {
        CharBuffer rest = CharBuffer.wrap(text);
        StandardCharsets.UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(MAX_MESSAGE_BYTES), true);
        return rest.hasRemaining() ? text.substring(0, rest.position()) + "..." : text;
    }
}
