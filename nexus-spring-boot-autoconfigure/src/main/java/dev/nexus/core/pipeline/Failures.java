package dev.nexus.core.pipeline;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.json.LazyLoading;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import reactor.core.Exceptions;
import reactor.util.context.ContextView;

/** Maps any exception onto the one error model, and logs those that the client is not told about. */
public final class Failures {

    private static final Log logger = LogFactory.getLog(Failures.class);

    private static final String SECURITY = "org.springframework.security.";
    private static final String DAO = "org.springframework.dao.";
    private static final Known UNAVAILABLE = new Known(ErrorCode.UNAVAILABLE, "A backing service is unavailable");

    /**
     * By class name, since these libraries are optional. The nearest superclass decides. Their messages may hold SQL.
     */
    private static final Map<String, Known> LIBRARIES = Map.ofEntries(
            Map.entry(
                    SECURITY + "core.AuthenticationException",
                    new Known(ErrorCode.UNAUTHENTICATED, "Authentication is required")),
            Map.entry(SECURITY + "authentication.AuthenticationServiceException", UNAVAILABLE),
            Map.entry(SECURITY + "access.AccessDeniedException", new Known(ErrorCode.FORBIDDEN, "Access is denied")),
            Map.entry(DAO + "EmptyResultDataAccessException", new Known(ErrorCode.NOT_FOUND, "Not found")),
            Map.entry(
                    DAO + "DuplicateKeyException",
                    new Known(ErrorCode.CONFLICT, "A value that must be unique is already in use")),
            Map.entry(
                    DAO + "DataIntegrityViolationException",
                    new Known(ErrorCode.CONFLICT, "The change conflicts with stored data")),
            Map.entry(
                    DAO + "ConcurrencyFailureException",
                    new Known(ErrorCode.CONFLICT, "The data was changed by another request")),
            Map.entry(DAO + "QueryTimeoutException", new Known(ErrorCode.TIMEOUT, "A backing service took too long")),
            Map.entry(DAO + "TransientDataAccessException", UNAVAILABLE),
            Map.entry(DAO + "DataAccessResourceFailureException", UNAVAILABLE),
            Map.entry(
                    "org.springframework.transaction.TransactionTimedOutException",
                    new Known(ErrorCode.TIMEOUT, "A backing service took too long")),
            Map.entry("org.springframework.transaction.CannotCreateTransactionException", UNAVAILABLE));

    /** Maps a failure that a transport met outside a call. */
    public CallFailure of(Throwable thrown, ContextView context) {
        return of(thrown, "A request", TraceIds.of(context.getOrDefault(ObservationThreadLocalAccessor.KEY, null)));
    }

    CallFailure of(Throwable thrown, String subject, @Nullable String traceId) {
        Throwable cause = unwrap(thrown);
        if (cause instanceof CallFailure mapped) {
            return mapped;
        }
        CallFailure failure = map(cause, traceId);
        log(failure, subject);
        return failure;
    }

    void log(CallFailure failure, String subject) {
        Throwable cause = Objects.requireNonNull(failure.getCause());
        String traceId = failure.traceId();
        if (failure.code() == ErrorCode.INTERNAL) {
            logger.error(
                    subject + " failed" + (traceId == null ? "" : " in trace " + traceId) + LazyLoading.advice(cause),
                    cause);
        } else if (failure.status() >= 500 && !(cause instanceof NexusException && cause.getCause() == null)) {
            logger.warn(
                    subject + " failed with " + failure.code() + (traceId == null ? "" : " in trace " + traceId),
                    cause);
        }
    }

    /** Takes off the exceptions that only carry another across a thread or a reflective call. */
    public static Throwable unwrap(Throwable thrown) {
        Throwable current = Exceptions.unwrap(thrown);
        while (isCarrier(current) && current.getCause() != null) {
            current = Exceptions.unwrap(current.getCause());
        }
        return current;
    }

    private static boolean isCarrier(Throwable thrown) {
        return thrown instanceof CompletionException
                || thrown instanceof ExecutionException
                || thrown instanceof UndeclaredThrowableException
                || thrown instanceof InvocationTargetException;
    }

    static CallFailure map(Throwable cause, @Nullable String traceId) {
        ResponseStatus annotated = AnnotatedElementUtils.findMergedAnnotation(cause.getClass(), ResponseStatus.class);
        if (cause instanceof NexusException own) {
            Map<String, List<String>> errors = own.code() == ErrorCode.INTERNAL ? Map.of() : own.errors();
            int status = annotated != null && annotated.code().isError()
                    ? annotated.code().value()
                    : own.code().httpStatus();
            return new CallFailure(own.code(), status, own.getMessage(), errors, HttpHeaders.EMPTY, traceId, cause);
        }
        if (cause instanceof ErrorResponse response) {
            return ofStatus(
                    response.getStatusCode().value(),
                    response.getBody().getDetail(),
                    response.getHeaders(),
                    traceId,
                    cause);
        }
        if (annotated != null) {
            return ofStatus(annotated.code().value(), annotated.reason(), HttpHeaders.EMPTY, traceId, cause);
        }
        Known known = new Known(ErrorCode.INTERNAL, "");
        for (Class<?> type = cause.getClass();
                type != null && known.code() == ErrorCode.INTERNAL;
                type = type.getSuperclass()) {
            known = LIBRARIES.getOrDefault(type.getName(), known);
        }
        return new CallFailure(
                known.code(), known.code().httpStatus(), known.message(), Map.of(), HttpHeaders.EMPTY, traceId, cause);
    }

    private static CallFailure ofStatus(
            int status, @Nullable String detail, HttpHeaders headers, @Nullable String traceId, Throwable cause) {
        String message = StringUtils.hasText(detail) ? detail : phraseOf(status);
        return new CallFailure(nearestCode(status), status, message, Map.of(), headers, traceId, cause);
    }

    static String phraseOf(int status) {
        HttpStatus standard = HttpStatus.resolve(status);
        return standard != null ? standard.getReasonPhrase() : "Status " + status;
    }

    static boolean isOfLibrary(Throwable thrown) {
        return Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> LIBRARIES.containsKey(type.getName()));
    }

    static ErrorCode nearestCode(int status) {
        for (ErrorCode code : ErrorCode.values()) {
            if (code.httpStatus() == status) {
                return code;
            }
        }
        return switch (status) {
            case 402, 451 -> ErrorCode.FORBIDDEN;
            case 408 -> ErrorCode.TIMEOUT;
            case 410 -> ErrorCode.NOT_FOUND;
            case 412, 423, 428 -> ErrorCode.CONFLICT;
            case 414, 431 -> ErrorCode.TOO_LARGE;
            case 502 -> ErrorCode.UNAVAILABLE;
            default -> status < 500 ? ErrorCode.INVALID_INPUT : ErrorCode.INTERNAL;
        };
    }

    private record Known(ErrorCode code, String message) {}
}
