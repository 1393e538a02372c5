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

    /** Creates a failure with any code. The usual ones have static factories. */
    public NexusException(ErrorCode code, String message) {
        this(code, message, Map.of(), null);
    }

    /** Creates a failure with a cause, which the client never sees. */
    public NexusException(ErrorCode code, String message, @Nullable Throwable cause) {
        this(code, message, Map.of(), cause);
    }

    /** Creates a failure of a subclass, with the messages for each wire path at fault. The map is copied. */
    protected NexusException(
            ErrorCode code, String message, Map<String, List<String>> errors, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
        Map<String, List<String>> copy = new LinkedHashMap<>();
        errors.forEach((path, messages) -> copy.put(path, List.copyOf(messages)));
        this.errors = Collections.unmodifiableMap(copy);
    }

    /** Says that what was asked for does not exist: {@link ErrorCode#NOT_FOUND}. */
    public static NexusException notFound(String message) {
        return new NexusException(ErrorCode.NOT_FOUND, message);
    }

    /** Refuses a call that clashes with the present state: {@link ErrorCode#CONFLICT}. */
    public static NexusException conflict(String message) {
        return new NexusException(ErrorCode.CONFLICT, message);
    }

    /** Refuses the input as a whole: {@link ErrorCode#INVALID_INPUT}. */
    public static NexusException invalid(String message) {
        return new NexusException(ErrorCode.INVALID_INPUT, message);
    }

    /** Refuses input field by field: {@code errors} maps wire paths such as {@code "address.zip"} to their messages. */
    public static NexusException invalid(String message, Map<String, List<String>> errors) {
        return new NexusException(ErrorCode.INVALID_INPUT, message, errors, null);
    }

    /** Refuses missing or wrong credentials: {@link ErrorCode#UNAUTHENTICATED}. */
    public static NexusException unauthenticated(String message) {
        return new NexusException(ErrorCode.UNAUTHENTICATED, message);
    }

    /** Refuses a caller who may not do this: {@link ErrorCode#FORBIDDEN}. */
    public static NexusException forbidden(String message) {
        return new NexusException(ErrorCode.FORBIDDEN, message);
    }

    /** Refuses a call for now. Clients are told the wait, in whole seconds. */
    public static NexusException tooManyRequests(String message, Duration retryAfter) {
        NexusException refusal = new NexusException(ErrorCode.TOO_MANY_REQUESTS, message);
        refusal.retryAfter = retryAfter;
        return refusal;
    }

    /** Says that the call cannot be served just now: {@link ErrorCode#UNAVAILABLE}. */
    public static NexusException unavailable(String message) {
        return new NexusException(ErrorCode.UNAVAILABLE, message);
    }

    /** Returns the kind of failure, from which each transport takes its status. */
    public final ErrorCode code() {
        return code;
    }

    /** Returns the messages for each wire path at fault; empty unless particular fields are to blame. */
    public final Map<String, List<String>> errors() {
        return errors;
    }

    /** Returns how long the caller should wait before trying again, if that is known. A subclass may give its own. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(retryAfter);
    }

    @Override
    public final String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
