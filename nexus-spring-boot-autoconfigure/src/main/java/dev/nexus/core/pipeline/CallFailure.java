package dev.nexus.core.pipeline;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** The one way that a pipeline fails. Everything in it but the cause is fit for the client. */
public final class CallFailure extends NexusException {

    /** All that a client is told of an internal failure. */
    public static final String NEUTRAL_MESSAGE = "Internal error";

    private final int status;
    private final HttpHeaders headers;
    private final @Nullable String traceId;
    private final @Nullable Duration retryAfter;
    private final Particulars particulars;
    private final Advice.@Nullable Response response;

    CallFailure(
            ErrorCode code,
            int status,
            String message,
            Map<String, List<String>> errors,
            HttpHeaders headers,
            @Nullable String traceId,
            Throwable cause) {
        this(
                code,
                status,
                code == ErrorCode.INTERNAL ? NEUTRAL_MESSAGE : message,
                errors,
                headers,
                traceId,
                cause,
                Particulars.NONE,
                null);
    }

    private CallFailure(
            ErrorCode code,
            int status,
            String message,
            Map<String, List<String>> errors,
            HttpHeaders headers,
            @Nullable String traceId,
            Throwable cause,
            Particulars particulars,
            Advice.@Nullable Response response) {
        super(code, message, errors, cause);
        this.particulars = particulars;
        this.response = response;
        this.status = status;
        this.headers = HttpHeaders.copyOf(headers);
        this.retryAfter = retryAfterOf(cause, headers);
        if (retryAfter != null) {
            this.headers.set(HttpHeaders.RETRY_AFTER, Long.toString(retryAfter.toSeconds()));
        }
        this.traceId = traceId;
    }

    CallFailure with(Particulars more) {
        return new CallFailure(code(), status, getMessage(), errors(), headers, traceId, thrown(), more, response);
    }

    /**
     * Returns the failure as advice has answered it.
     *
     * @param sendable whether the call's transport can send the response as it is
     */
    CallFailure advised(Advice.Response answer, boolean sendable) {
        Advice.Response sent = sendable ? answer : null;
        if (answer.status() < 400) {
            // No code stands for a success, and the call has no value to give.
            return new CallFailure(
                    code(), status, getMessage(), errors(), headers, traceId, thrown(), particulars, sent);
        }
        ErrorCode code = Failures.nearestCode(answer.status());
        String message = answer.message();
        if (message == null) {
            // Advice that changes the code, say to hide that something exists, must not be undone by the old message.
            message = code == code() ? getMessage() : Failures.phraseOf(answer.status());
        }
        HttpHeaders all = HttpHeaders.copyOf(answer.status() == status ? headers : HttpHeaders.EMPTY);
        all.putAll(answer.headers());
        all.clearContentHeaders();
        Map<String, List<String>> errors = code == code() ? errors() : Map.of();
        return new CallFailure(
                code,
                answer.status(),
                message,
                errors,
                all,
                traceId,
                thrown(),
                particulars.withProblem(answer.problem()),
                sent);
    }

    private Throwable thrown() {
        return Objects.requireNonNull(getCause());
    }

    /**
     * Tells whether Nexus has put into its own words what is no {@code NexusException}: a body of a type that it cannot
     * read, or a denial or a conflict from one of Spring's libraries.
     */
    public boolean isRefusal() {
        return status == 415 || Failures.isOfLibrary(thrown());
    }

    public Particulars particulars() {
        return particulars;
    }

    /** Returns the response that advice made, if the call's transport is to send it as it is. */
    public Advice.@Nullable Response response() {
        return response;
    }

    /** Rounds up to whole seconds, so that a client that waits as told is not too early. */
    private static @Nullable Duration retryAfterOf(Throwable cause, HttpHeaders headers) {
        if (cause instanceof NexusException own && !headers.containsHeader(HttpHeaders.RETRY_AFTER)) {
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
     * Returns what every transport tells the client beside the message: {@code code}, and {@code reason} with
     * {@code details}, {@code problem}, {@code errors}, {@code retryAfter} and {@code traceId} if there are any.
     */
    public Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("code", code().name());
        if (particulars.reason() != null) {
            details.put("reason", particulars.reason());
            details.put("details", particulars.details());
        }
        if (!particulars.problem().isEmpty()) {
            details.put("problem", particulars.problem());
        }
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
