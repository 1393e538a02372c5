package dev.nexus;

/** The kinds of failure that a caller can see, on any transport. */
public enum ErrorCode {
    INVALID_INPUT(400),
    UNAUTHENTICATED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    CONFLICT(409),
    TOO_LARGE(413),
    TOO_MANY_REQUESTS(429),
    /** The caller gets a neutral message and the trace id; the log gets the cause. */
    INTERNAL(500),
    UNAVAILABLE(503),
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
