package dev.nexus.deploy.internal.calls;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Particulars;
import dev.nexus.core.pipeline.PlainJson;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Another module's failure, as much of it as crosses a network. */
final class CalleeFailure extends NexusException implements Particulars.Carrier {

    private final @Nullable Duration wait;
    private final Particulars particulars;

    private CalleeFailure(
            ErrorCode code,
            String message,
            Map<String, List<String>> errors,
            @Nullable Duration wait,
            Particulars particulars) {
        super(
                code,
                code == ErrorCode.INTERNAL
                        ? "A call to another module failed; its log has the cause under this trace id"
                        : message,
                errors,
                null);
        this.wait = wait;
        this.particulars = particulars;
    }

    static CalleeFailure of(CallFailure failure) {
        return new CalleeFailure(
                failure.code(),
                failure.getMessage(),
                failure.errors(),
                failure.retryAfter().orElse(null),
                failure.particulars());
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
                        wait.isIntegralNumber() ? Duration.ofSeconds(wait.asLong()) : null,
                        new Particulars(
                                details.path("reason").stringValue(null),
                                members(details.path("details")),
                                members(details.path("problem"))));
    }

    private static Map<String, Object> members(JsonNode object) {
        return object.isObject() ? PlainJson.object(JsonMapper.shared().writeValueAsBytes(object)) : Map.of();
    }

    @Override
    public Particulars particulars() {
        return particulars;
    }

    @Override
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(wait);
    }
}
