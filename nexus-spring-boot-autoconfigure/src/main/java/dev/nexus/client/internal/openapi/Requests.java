package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Places an operation's arguments in the path, the query, headers and the body. */
final class Requests {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Set<String> WITHOUT_BODY = Set.of("GET", "HEAD", "DELETE");

    private final Schemas schemas;

    Requests(Schemas schemas) {
        this.schemas = schemas;
    }

    void describe(HttpOperation operation, ObjectNode node) {
        Map<String, ObjectNode> parameters = parameters(operation.main(), operation.variables());
        operation.endpoints().stream()
                .skip(1)
                .forEach(stream -> merge(parameters, parameters(stream, operation.variables())));
        if (!parameters.isEmpty()) {
            node.putArray("parameters").addAll(parameters.values());
        }
        Endpoint main = operation.main();
        List<Member> rest = outsidePath(main);
        Member whole = rest.stream().filter(Member::isWholeBody).findFirst().orElse(null);
        if (whole != null) {
            node.set("requestBody", wholeBody(whole));
        } else if (hasBody(main) && (!rest.isEmpty() || isOpen(main))) {
            node.set("requestBody", body(rest, isOpen(main), "update".equals(operation.crudAction())));
        }
    }

    private Map<String, ObjectNode> parameters(Endpoint endpoint, List<String> templateNames) {
        List<ObjectNode> parameters = new ArrayList<>();
        List<String> variables = HttpOperations.variables(endpoint.path());
        for (Member argument : arguments(endpoint)) {
            int position = variables.indexOf(argument.name());
            if (position >= 0) {
                ObjectNode parameter =
                        parameter(templateNames.get(position), "path", argument).put("required", true);
                if (position == variables.size() - 1 && HttpOperations.hasRemainder(endpoint)) {
                    parameter.put("x-remainder", true);
                }
                parameters.add(parameter);
            } else if (isInQuery(argument) || (!hasBody(endpoint) && !argument.isWholeBody())) {
                parameters.add(parameter(argument.name(), "query", argument));
            }
        }
        if (!hasBody(endpoint) && isOpen(endpoint)) {
            UniqueNames names = new UniqueNames();
            arguments(endpoint).forEach(argument -> names.claim(argument.name()));
            ObjectNode others = NODES.objectNode()
                    .put("name", names.claim("others"))
                    .put("in", "query")
                    .put("style", "form")
                    .put("explode", true);
            others.putObject("schema").put("type", "object").put("additionalProperties", true);
            parameters.add(others);
        }
        if (endpoint.headers() != null) {
            endpoint.headers()
                    .forEach(header -> parameters.add(
                            parameter(header.name(), Objects.requireNonNullElse(header.in(), "header"), header)));
        }
        Map<String, ObjectNode> byPlace = new LinkedHashMap<>();
        parameters.forEach(one ->
                byPlace.put(one.path("in").asString() + " " + one.path("name").asString(), one));
        return byPlace;
    }

    private ObjectNode parameter(String name, String in, Member member) {
        ObjectNode parameter = NODES.objectNode().put("name", name).put("in", in);
        Schemas.document(parameter, member.description(), member.deprecationReason());
        if (!member.optional()) {
            parameter.put("required", true);
        }
        ObjectNode schema = schemas.textArgument(member);
        TypeRef element = member.type().kind().equals("array") ? member.type().of() : null;
        if (!schemas.isPlainText(element != null ? element : member.type())) {
            parameter.putObject("content").putObject("application/json").set("schema", schema);
            return parameter;
        }
        // Outside the query OpenAPI joins a list with commas, at which the server does not split text.
        return parameter.set("schema", element != null && !in.equals("query") ? schema.path("items") : schema);
    }

    /** A route and a stream at one path: a parameter is required if both require it, and fits either's schema. */
    private static void merge(Map<String, ObjectNode> route, Map<String, ObjectNode> stream) {
        route.forEach((place, parameter) -> {
            ObjectNode other = stream.get(place);
            if (other == null || !other.has("required")) {
                parameter.remove("required");
            }
            if (other != null
                    && !schemaHolder(other)
                            .path("schema")
                            .equals(schemaHolder(parameter).path("schema"))) {
                ObjectNode holder = schemaHolder(parameter);
                JsonNode own = holder.path("schema");
                holder.putObject("schema")
                        .putArray("anyOf")
                        .add(own)
                        .add(schemaHolder(other).path("schema"));
            }
        });
        stream.forEach((place, parameter) -> route.computeIfAbsent(place, absent -> parameter.without("required")));
    }

    private static ObjectNode schemaHolder(ObjectNode parameter) {
        return parameter.path("content").path("application/json") instanceof ObjectNode json ? json : parameter;
    }

    private ObjectNode body(List<Member> members, boolean open, boolean patch) {
        ObjectNode body = NODES.objectNode().put("required", members.stream().anyMatch(member -> !member.optional()));
        ObjectNode content = body.putObject("content");
        List<Member> files = members.stream().filter(Requests::isUpload).toList();
        if (!files.isEmpty()) {
            content.putObject("multipart/form-data").set("schema", schemas.object(members, open, true));
        }
        if (files.stream().allMatch(Member::optional)) {
            ObjectNode schema = schemas.object(
                    members.stream().filter(member -> !isUpload(member)).toList(), open, false);
            if (patch) {
                content.putObject("application/merge-patch+json").set("schema", schema);
            }
            content.putObject("application/json").set("schema", schema);
        }
        return body;
    }

    private ObjectNode wholeBody(Member member) {
        ObjectNode body = NODES.objectNode().put("required", !member.optional());
        ObjectNode content = body.putObject("content");
        if ("byte".equals(member.type().format()) && "raw".equals(member.in())) {
            content.putObject("application/octet-stream");
        } else {
            content.putObject("raw".equals(member.in()) ? "text/plain" : "application/json")
                    .set(
                            "schema",
                            schemas.object(List.of(member), false, false)
                                    .path("properties")
                                    .path(member.name()));
        }
        return body;
    }

    private static boolean isInQuery(Member member) {
        return "query".equals(member.in());
    }

    private static boolean hasBody(Endpoint endpoint) {
        return !WITHOUT_BODY.contains(endpoint.method())
                || arguments(endpoint).stream().anyMatch(Requests::isUpload);
    }

    private static boolean isUpload(Member member) {
        return Schemas.isFile(Objects.requireNonNullElse(member.type().of(), member.type()));
    }

    private static List<Member> outsidePath(Endpoint endpoint) {
        List<String> variables = HttpOperations.variables(endpoint.path());
        return arguments(endpoint).stream()
                .filter(argument -> !variables.contains(argument.name()) && !isInQuery(argument))
                .toList();
    }

    private static List<Member> arguments(Endpoint endpoint) {
        Definition all = definition(endpoint);
        return all == null ? List.of() : all.fields();
    }

    private static boolean isOpen(Endpoint endpoint) {
        Definition all = definition(endpoint);
        return all != null && all.open();
    }

    private static @Nullable Definition definition(Endpoint endpoint) {
        return endpoint.args() == null ? null : endpoint.args().object();
    }
}
