package dev.nexus.core.pipeline;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The one way that a pipeline fails. Everything in it but the cause is fit for the client. */
public final class CallFailure extends NexusException {

    private static final String NEUTRAL_MESSAGE = "Internal error";

    private final int status;
    private final HttpHeaders headers;
    private final @Nullable String traceId;
    private final @Nullable Duration retryAfter;

    CallFailure(
            ErrorCode code,
            int status,
            String message,
            Map<String, List<String>> errors,
            HttpHeaders headers,
            @Nullable String traceId,
            Throwable cause) {
        super(code, code == ErrorCode.INTERNAL ? NEUTRAL_MESSAGE : message, errors, cause);
        this.status = status;
        this.headers = HttpHeaders.copyOf(headers);
        this.retryAfter = retryAfterOf(cause, headers);
        if (retryAfter != null) {
            this.headers.set(HttpHeaders.RETRY_AFTER, Long.toString(retryAfter.toSeconds()));
        }
        this.traceId = traceId;
    }

    /** Rounds up to whole seconds, so that a client that waits as told is not too early. */
    private static @Nullable Duration retryAfterOf(Throwable cause, HttpHeaders headers) {
        if (cause instanceof NexusException own) {
            return own.retryAfter()
                    .map(wait -> Duration.ofSeconds(
                            Math.max(1, wait.plusNanos(999_999_999).toSeconds())))
                    .orElse(null);
        }
        String header = headers.getFirst(HttpHeaders.RETRY_AFTER);
        return header != null && header.matches("\\d{1,9}") ? Duration.ofSeconds(Long.parseLong(header)) : null;
    }

    @Override
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    /** Returns the HTTP status, which may be more exact than the code's. */
    public int status() {
        return status;
    }

    /** Returns headers that belong on an HTTP response, such as {@code Allow}. */
    public HttpHeaders headers() {
        return headers;
    }

    public @Nullable String traceId() {
        return traceId;
    }

    /**
     * Returns what every transport tells the client beside the message: {@code code}, and {@code errors},
     * {@code retryAfter} and {@code traceId} if there are any.
     */
    public Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("code", code().name());
        if (!errors().isEmpty()) {
            details.put("errors", errors());
        }
        if (retryAfter != null) {
            details.put("retryAfter", retryAfter.toSeconds());
        }
        if (traceId != null) {
            details.put("traceId", traceId);
        }
        return details;
    }

    /** The cause has the stack that matters. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
