package dev.nexus.deploy.internal.calls;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.CallFailure;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Another module's failure, as much of it as crosses a network. */
final class CalleeFailure extends NexusException {

    private final @Nullable Duration wait;

    private CalleeFailure(ErrorCode code, String message, Map<String, List<String>> errors, @Nullable Duration wait) {
        super(
                code,
                code == ErrorCode.INTERNAL
                        ? "A call to another module failed; its log has the cause under this trace id"
                        : message,
                errors,
                null);
        this.wait = wait;
    }

    static CalleeFailure of(CallFailure failure) {
        return new CalleeFailure(
                failure.code(),
                failure.getMessage(),
                failure.errors(),
                failure.retryAfter().orElse(null));
    }

    /** Reads a problem, or a GraphQL error's extensions. It returns null if they are not Nexus's. */
    static @Nullable CalleeFailure of(JsonNode details, JsonNode message) {
        ErrorCode code = Stream.of(ErrorCode.values())
                .filter(known -> known.name().equals(details.path("code").stringValue("")))
                .findFirst()
                .orElse(null);
        Map<String, List<String>> errors = new LinkedHashMap<>();
        details.path("errors")
                .properties()
                .forEach(entry -> errors.put(
                        entry.getKey(),
                        entry.getValue().valueStream().map(CallArguments::text).toList()));
        JsonNode wait = details.path("retryAfter");
        return code == null
                ? null
                : new CalleeFailure(
                        code,
                        message.stringValue(""),
                        errors,
                        wait.isIntegralNumber() ? Duration.ofSeconds(wait.asLong()) : null);
    }

    @Override
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(wait);
    }
}
