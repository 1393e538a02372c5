package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.rpc.ErrorInfo;
import com.google.rpc.RetryInfo;
import dev.nexus.support.GrpcClient;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Sends a row as a protobuf message, and checks the status code that its failure has. */
final class GrpcCalls {

    private static final Map<String, String> STATUSES = Map.of(
            "INVALID_INPUT", "INVALID_ARGUMENT",
            "FORBIDDEN", "PERMISSION_DENIED",
            "CONFLICT", "ALREADY_EXISTS",
            "TOO_LARGE", "RESOURCE_EXHAUSTED",
            "TOO_MANY_REQUESTS", "RESOURCE_EXHAUSTED",
            "TIMEOUT", "DEADLINE_EXCEEDED");

    private GrpcCalls() {}

    static Outcome call(GrpcClient client, Row row, String suffix) {
        String service = Set.of("guarded", "open", "limited").contains(row.operation()) ? "GuardedProbe" : "Probe";
        String request = row.arguments()
                .replace("\"CAT\"", "\"KIND_CAT\"")
                .replace("\"FISH\"", "99")
                .replace("\"nickname\":null", "\"null_fields\":[\"nickname\"]");
        GrpcClient.Reply reply = client.call(
                "probe.v1." + service + "/" + StringUtils.capitalize(row.operation()) + suffix,
                request,
                row.headersAnd());
        return reply.status().isOk() ? Outcome.success(unwrapped(reply.json())) : failure(reply);
    }

    /** Takes off a response's one field, and a {@code oneof}. */
    private static JsonNode unwrapped(JsonNode json) {
        if (json.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(json.valueStream().map(GrpcCalls::unwrapped).toList());
        }
        return Stream.of("value", "items", "circle")
                .filter(json::has)
                .findFirst()
                .map(key -> unwrapped(json.get(key)))
                .orElse(json);
    }

    private static Outcome failure(GrpcClient.Reply reply) {
        ErrorInfo info = reply.detail(ErrorInfo.getDefaultInstance());
        assertThat(reply.status().getCode().name())
                .as("%s", reply.status())
                .isEqualTo(STATUSES.getOrDefault(info.getReason(), info.getReason()));
        ObjectNode whole = JsonNodeFactory.instance
                .objectNode()
                .put("code", info.getReason())
                .put("message", reply.status().getDescription())
                .put("traceId", info.getMetadataOrDefault("traceId", ""))
                .put(
                        "retryAfter",
                        reply.detail(RetryInfo.getDefaultInstance())
                                .getRetryDelay()
                                .getSeconds());
        reply.faults().forEach(whole.withObjectProperty("errors")::putNull);
        info.getMetadataMap().forEach((key, value) -> {
            if (key.equals("reason")) {
                whole.put(key, value);
            } else if (key.equals("details") || key.equals("problem")) {
                whole.set(key, JsonMapper.shared().readTree(value));
            }
        });
        return Outcome.failure(whole, whole.path("message"), whole);
    }
}
