package dev.nexus.auth;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a resolver's failure that is safe to log. Messages often quote the URL or the query that held the token.
 */
final class RedactedFailure extends RuntimeException {

    private static final int MAX_CAUSES = 10;

    private RedactedFailure(String description, @Nullable Throwable cause) {
        super(description, cause);
    }

    static RedactedFailure of(Throwable failure, String token) {
        return copy(failure, token, MAX_CAUSES);
    }

    private static RedactedFailure copy(Throwable failure, String token, int causesLeft) {
        String description = failure.toString()
                .replace(token, "[token]")
                .replace(URLEncoder.encode(token, StandardCharsets.UTF_8), "[token]");
        Throwable cause = failure.getCause();
        RedactedFailure copy = new RedactedFailure(
                description, cause == null || causesLeft == 0 ? null : copy(cause, token, causesLeft - 1));
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }
}
