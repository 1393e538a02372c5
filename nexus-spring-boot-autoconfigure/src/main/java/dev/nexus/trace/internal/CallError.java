package dev.nexus.trace.internal;

import dev.nexus.ErrorCode;
import dev.nexus.Transport;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A call that failed.
 *
 * @param operation its id; or the method and path of a request that was refused before it reached one, which has no
 *     service or module
 * @param fields for invalid input, the messages by wire path
 * @param stack null for the pipeline's routine refusals
 */
public record CallError(
        long seq,
        Instant time,
        String operation,
        @Nullable String service,
        @Nullable String module,
        Transport transport,
        ErrorCode code,
        int status,
        String message,
        @Nullable Map<String, List<String>> fields,
        @Nullable String ip,
        @Nullable String caller,
        @Nullable String stack,
        String traceId)
        implements Recorded {

    @Override
    public void visit(Consumer<Segment> segment, Consumer<CallError> error) {
        error.accept(this);
    }

    /** Tells whether it was refused for who the caller is. */
    public boolean rejectsCaller() {
        return status == 401 || status == 403;
    }
}
