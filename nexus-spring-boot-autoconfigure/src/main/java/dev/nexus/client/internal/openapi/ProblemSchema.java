package dev.nexus.client.internal.openapi;

import dev.nexus.ErrorCode;
import java.util.List;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The schema of an error's body. */
final class ProblemSchema {

    private ProblemSchema() {}

    static ObjectNode create() {
        ObjectNode schema =
                JsonNodeFactory.instance.objectNode().put("type", "object").put("description", "An RFC 9457 problem.");
        ObjectNode members = schema.putObject("properties");
        member(members, "type", "string", "The kind of problem; about:blank unless the application names one.")
                .put("format", "uri-reference");
        member(members, "title", "string", "The status's reason phrase, unless the application gives a title.");
        member(members, "status", "integer", "The HTTP status.").put("format", "int32");
        member(members, "detail", "string", "What went wrong.");
        member(members, "instance", "string", "The request's path.").put("format", "uri-reference");
        member(members, "error", "string", "The same text as detail.");
        ArrayNode codes = member(members, "code", "string", "The kind of failure, the same on every transport.")
                .putArray("enum");
        List.of(ErrorCode.values()).forEach(code -> codes.add(code.name()));
        members.propertyNames().forEach(schema.putArray("required")::add);
        member(members, "errors", "object", "The messages for each invalid path, such as address.zip or tags[2].")
                .putObject("additionalProperties")
                .put("type", "array")
                .putObject("items")
                .put("type", "string");
        member(members, "reason", "string", "The name of an error that the operation declares.");
        member(members, "details", "object", "What that error says beyond its message.");
        member(members, "retryAfter", "integer", "Seconds to wait before calling again.")
                .put("format", "int64");
        member(members, "traceId", "string", "The id of the call in the server's log.");
        return schema;
    }

    private static ObjectNode member(ObjectNode members, String name, String type, String description) {
        return members.putObject(name).put("type", type).put("description", description);
    }
}
