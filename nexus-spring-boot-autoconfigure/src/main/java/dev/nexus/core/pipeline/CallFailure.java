package dev.nexus.core.pipeline;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The one way that a pipeline fails. Everything in it but the cause is fit for the client. */
public final class CallFailure extends NexusException {

    private static final String NEUTRAL_MESSAGE = "Internal error";

    private final int status;
    private final HttpHeaders headers;
    private final @Nullable String traceId;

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
        this.headers = headers;
        this.traceId = traceId;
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
     * Returns what every transport tells the client beside the message: {@code code}, and {@code errors} and
     * {@code traceId} if there are any.
     */
    public Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("code", code().name());
        if (!errors().isEmpty()) {
            details.put("errors", errors());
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
