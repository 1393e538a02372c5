package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.GraphQlSocketClient;
import dev.nexus.support.Http;
import java.util.Map;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends a row as a GraphQL document whose variables have the types that the schema gives. */
final class GraphQlCalls {

    private static final JsonMapper JSON = JsonMapper.shared();
    private static final String ARGUMENTS = """
            {"query": "{ __type(name: \\"Mutation\\") { fields { name args { name type { ...T ofType { ...T ofType { ...T ofType { ...T } } } } } } } } \
            fragment T on __Type { kind name }"}""";

    private GraphQlCalls() {}

    static Outcome overHttp(Http http, Row row) {
        Http.Reply reply = http.json(
                "POST", "/graphql", request(http, "mutation", row), row.headersAnd("Accept", "application/json"));
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return outcome(reply.json(), row);
    }

    static Outcome overSse(Http http, Row row) {
        return outcome(
                Wire.firstEvent(http.json(
                        "POST",
                        "/graphql",
                        request(http, "subscription", row),
                        row.headersAnd("Accept", "text/event-stream"))),
                row);
    }

    static Outcome overSocket(Http http, Row row) {
        try (GraphQlSocketClient client = new GraphQlSocketClient(http.port(), row.headersAnd())) {
            client.init("{}");
            return outcome(client.subscribe(request(http, "subscription", row)), row);
        }
    }

    private static Outcome outcome(JsonNode response, Row row) {
        JsonNode error = response.at("/errors/0");
        return error.isMissingNode()
                ? Outcome.success(response.path("data").path(row.operation()))
                : Outcome.failure(error.path("extensions"), error.path("message"), response);
    }

    private static String request(Http http, String kind, Row row) {
        JsonNode field = http.json("POST", "/graphql", ARGUMENTS)
                .json()
                .at("/data/__type/fields")
                .valueStream()
                .filter(candidate -> candidate.path("name").asString().equals(row.operation()))
                .findFirst()
                .orElseThrow();
        StringJoiner variables = new StringJoiner(", ", "(", ")").setEmptyValue("");
        StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
        for (JsonNode argument : field.path("args")) {
            String name = argument.path("name").asString();
            if (row.json().has(name)) {
                variables.add("$" + name + ": " + spell(argument.path("type")));
                arguments.add(name + ": $" + name);
            }
        }
        String document = kind + variables + " { " + row.operation() + arguments + row.selection() + " }";
        return JSON.writeValueAsString(Map.of("query", document, "variables", row.json()));
    }

    private static String spell(JsonNode type) {
        return switch (type.path("kind").asString()) {
            case "NON_NULL" -> spell(type.path("ofType")) + "!";
            case "LIST" -> "[" + spell(type.path("ofType")) + "]";
            default -> type.path("name").asString();
        };
    }
}
