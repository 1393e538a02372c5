package dev.nexus;

/** The kinds of failure that a caller can see, on any transport. Later releases may add constants. */
public enum ErrorCode {
    /** The arguments are malformed, or break a constraint. */
    INVALID_INPUT(400),
    /** The call needs an identity, and has no valid credentials. */
    UNAUTHENTICATED(401),
    /** The caller is known, and may not do this. */
    FORBIDDEN(403),
    /** What was asked for does not exist. An absent result gives this too, except on GraphQL. */
    NOT_FOUND(404),
    /** The call clashes with the present state, as a duplicate key or a concurrent change does. */
    CONFLICT(409),
    /** A body, message or query is beyond its limit. */
    TOO_LARGE(413),
    /** An allowance is used up. {@link NexusException#retryAfter()} may say for how long. */
    TOO_MANY_REQUESTS(429),
    /** The caller gets a neutral message and the trace id; the log gets the cause. */
    INTERNAL(500),
    /** The server is overloaded or stopping, or something that it needs is down. A later try may succeed. */
    UNAVAILABLE(503),
    /** An answer did not come in time. The work may still have been done. */
    TIMEOUT(504);

    private final int httpStatus;

    ErrorCode(int httpStatus) {
        this.httpStatus = httpStatus;
    }

    /** Returns the status that REST answers with. */
    public int httpStatus() {
        return httpStatus;
    }
}
