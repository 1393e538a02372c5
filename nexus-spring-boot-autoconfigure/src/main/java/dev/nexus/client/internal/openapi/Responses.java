package dev.nexus.client.internal.openapi;

import dev.nexus.ErrorCode;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.TypeRef;
import dev.nexus.client.internal.manifest.TypedError;
import dev.nexus.core.types.Direction;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Describes an operation's successes and errors. */
final class Responses {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final Schemas schemas;
    private final Set<Failure> used = EnumSet.noneOf(Failure.class);

    Responses(Schemas schemas) {
        this.schemas = schemas;
    }

    ObjectNode of(HttpOperation operation, boolean hasParameters, boolean hasBody) {
        Map<String, ObjectNode> responses = new TreeMap<>();
        for (Endpoint endpoint : operation.endpoints()) {
            int status = Objects.requireNonNullElse(endpoint.status(), 200);
            ObjectNode success = responses.computeIfAbsent(Integer.toString(status), absent -> response(status));
            TypeRef result = endpoint.result();
            if (endpoint.transport().equals("sse")) {
                stream(success, result);
            } else if (result != null
                    && status != 204
                    && status != 304
                    && !endpoint.method().equals("HEAD")) {
                boolean file = Schemas.isFile(result);
                content(success, file ? "*/*" : "application/json").set("schema", schemas.of(result, Direction.OUTPUT));
                if (file) {
                    ranges(responses, result);
                }
            }
            if ("create".equals(operation.crudAction())) {
                header(success, "Location", "The path of what was created.")
                        .put("type", "string")
                        .put("format", "uri-reference");
            }
        }
        List<TypedError> errors = operation.endpoints().stream()
                .flatMap(endpoint -> endpoint.errors() == null ? Stream.empty() : endpoint.errors().stream())
                .distinct()
                .toList();
        for (Failure failure : Failure.values()) {
            if (canGive(failure, operation, hasParameters, hasBody)) {
                responses.computeIfAbsent(failure.status, status -> failed(failure, errors));
            }
        }
        for (TypedError error : errors) {
            if (error.status() != null) {
                responses.computeIfAbsent(
                        error.status().toString(),
                        status -> withProblem(response(Integer.parseInt(status)), under(status, errors)));
            }
        }
        return NODES.objectNode().setAll(responses);
    }

    private ObjectNode failed(Failure failure, List<TypedError> errors) {
        List<TypedError> cases = under(failure.status, errors);
        if (!cases.isEmpty()) {
            return describe(failure, cases);
        }
        used.add(failure);
        return NODES.objectNode().put("$ref", "#/components/responses/" + failure.key);
    }

    /** Only its constructor knows the status of an error without {@code @ResponseStatus}, so any code's may be its. */
    private static List<TypedError> under(String status, List<TypedError> errors) {
        boolean ofCode = status.endsWith("XX")
                || Stream.of(ErrorCode.values()).anyMatch(code -> status.equals(Integer.toString(code.httpStatus())));
        return errors.stream()
                .filter(error -> error.status() == null
                        ? ofCode
                        : status.equals(error.status().toString()))
                .toList();
    }

    private ObjectNode withProblem(ObjectNode response, List<TypedError> cases) {
        ObjectNode media = content(response, "application/problem+json");
        if (cases.isEmpty()) {
            media.set("schema", schemas.problem());
            return response;
        }
        ArrayNode choices = media.putObject("schema").putArray("anyOf");
        for (TypedError error : cases) {
            ArrayNode parts = choices.addObject().put("title", error.reason()).putArray("allOf");
            ObjectNode own = parts.add(schemas.problem()).addObject().put("type", "object");
            ObjectNode members = own.putObject("properties");
            members.putObject("reason").put("type", "string").put("const", error.reason());
            members.set("details", schemas.of(error.details(), Direction.OUTPUT));
            own.putArray("required").add("reason").add("details");
        }
        choices.add(schemas.problem());
        return response;
    }

    private static boolean canGive(Failure failure, HttpOperation operation, boolean hasParameters, boolean hasBody) {
        List<Endpoint> endpoints = operation.endpoints();
        TypeRef result = operation.main().result();
        String action = operation.crudAction();
        return switch (failure) {
            case INVALID_INPUT -> hasParameters || hasBody;
            case UNAUTHENTICATED ->
                endpoints.stream().anyMatch(one -> one.authRequired() || "login".equals(one.authFlow()));
            case FORBIDDEN -> endpoints.stream().anyMatch(one -> one.requiresPerm() != null);
            case NOT_FOUND -> !operation.variables().isEmpty() || (result != null && Schemas.isFile(result));
            case CONFLICT -> action != null && !action.equals("list") && !action.equals("get");
            case TOO_LARGE, UNSUPPORTED -> hasBody;
            case REFUSED, FAILED -> true;
        };
    }

    /** OpenAPI 3.1 has no keyword for the items of a stream. */
    private void stream(ObjectNode response, @Nullable TypeRef item) {
        ObjectNode media = content(response, "text/event-stream");
        media.putObject("schema")
                .put("type", "string")
                .put(
                        "description",
                        "Server-sent events with JSON data. A failure ends the stream with an event named error, whose data is a problem.");
        if (item != null) {
            media.set("x-event-data", schemas.of(item, Direction.OUTPUT));
        }
    }

    private void ranges(Map<String, ObjectNode> responses, TypeRef file) {
        ObjectNode partial = response(206);
        header(partial, "Content-Range", "Which bytes were sent, for a single Range.")
                .put("type", "string");
        content(partial, "*/*").set("schema", schemas.of(file, Direction.OUTPUT));
        responses.putIfAbsent("206", partial);
        responses.putIfAbsent("416", response(416));
    }

    /** Returns the error responses that operations have referred to. */
    ObjectNode components() {
        ObjectNode components = NODES.objectNode();
        used.forEach(failure -> components.set(failure.key, describe(failure, List.of())));
        return components;
    }

    private ObjectNode describe(Failure failure, List<TypedError> cases) {
        ObjectNode response = NODES.objectNode().put("description", failure.description);
        if (failure == Failure.UNAUTHENTICATED) {
            header(response, "WWW-Authenticate", "How to authenticate.").put("type", "string");
        } else if (failure == Failure.REFUSED) {
            header(response, "Retry-After", "With 429, the seconds to wait.").put("type", "integer");
        }
        return withProblem(response, cases);
    }

    private static ObjectNode response(int status) {
        HttpStatus known = HttpStatus.resolve(status);
        return NODES.objectNode()
                .put("description", known == null ? (status < 400 ? "Success" : "Failure") : known.getReasonPhrase());
    }

    private static ObjectNode content(ObjectNode response, String mediaType) {
        return response.withObjectProperty("content").putObject(mediaType);
    }

    /** Returns the new header's schema. */
    private static ObjectNode header(ObjectNode response, String name, String description) {
        return response.withObjectProperty("headers")
                .putObject(name)
                .put("description", description)
                .putObject("schema");
    }

    private enum Failure {
        INVALID_INPUT("400", "InvalidInput", "The input is malformed or breaks a constraint."),
        UNAUTHENTICATED("401", "Unauthenticated", "The credentials are missing or not accepted."),
        FORBIDDEN("403", "Forbidden", "The caller lacks a permission."),
        NOT_FOUND("404", "NotFound", "There is no such thing."),
        CONFLICT("409", "Conflict", "The change conflicts with what is stored."),
        TOO_LARGE("413", "TooLarge", "The body is above its limit."),
        UNSUPPORTED("415", "UnsupportedMediaType", "The body's media type or encoding is not supported."),
        REFUSED("4XX", "Refused", "A rate limit, middleware or the handler refused the call."),
        FAILED("5XX", "Failed", "The server failed, is unavailable or timed out.");

        private final String status;
        private final String key;
        private final String description;

        Failure(String status, String key, String description) {
            this.status = status;
            this.key = key;
            this.description = description;
        }
    }
}
