package dev.nexus;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A failure that is meant for the caller. Its code and message reach the client on every transport, except that an
 * {@link ErrorCode#INTERNAL} message is only logged.
 */
public class NexusException extends RuntimeException {

    private final ErrorCode code;
    private final Map<String, List<String>> errors;
    private @Nullable Duration retryAfter;

    public NexusException(ErrorCode code, String message) {
        this(code, message, Map.of(), null);
    }

    /** Creates a failure with a cause, which the client never sees. */
    public NexusException(ErrorCode code, String message, @Nullable Throwable cause) {
        this(code, message, Map.of(), cause);
    }

    protected NexusException(
            ErrorCode code, String message, Map<String, List<String>> errors, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
        Map<String, List<String>> copy = new LinkedHashMap<>();
        errors.forEach((path, messages) -> copy.put(path, List.copyOf(messages)));
        this.errors = Collections.unmodifiableMap(copy);
    }

    public static NexusException notFound(String message) {
        return new NexusException(ErrorCode.NOT_FOUND, message);
    }

    public static NexusException conflict(String message) {
        return new NexusException(ErrorCode.CONFLICT, message);
    }

    public static NexusException invalid(String message) {
        return new NexusException(ErrorCode.INVALID_INPUT, message);
    }

    /** Refuses input field by field: {@code errors} maps wire paths such as {@code "address.zip"} to their messages. */
    public static NexusException invalid(String message, Map<String, List<String>> errors) {
        return new NexusException(ErrorCode.INVALID_INPUT, message, errors, null);
    }

    public static NexusException unauthenticated(String message) {
        return new NexusException(ErrorCode.UNAUTHENTICATED, message);
    }

    public static NexusException forbidden(String message) {
        return new NexusException(ErrorCode.FORBIDDEN, message);
    }

    /** Refuses a call for now. Clients are told the wait, in whole seconds. */
    public static NexusException tooManyRequests(String message, Duration retryAfter) {
        NexusException refusal = new NexusException(ErrorCode.TOO_MANY_REQUESTS, message);
        refusal.retryAfter = retryAfter;
        return refusal;
    }

    public static NexusException unavailable(String message) {
        return new NexusException(ErrorCode.UNAVAILABLE, message);
    }

    public final ErrorCode code() {
        return code;
    }

    /** Returns the messages for each wire path at fault; empty unless particular fields are to blame. */
    public final Map<String, List<String>> errors() {
        return errors;
    }

    /** Returns how long the caller should wait before trying again, if that is known. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    @Override
    public final String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
