package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends a row as a GraphQL document whose variables have the types that the schema gives. */
final class GraphQlCalls {

    private static final JsonMapper JSON = JsonMapper.shared();
    private static final HttpClient SOCKETS = HttpClient.newHttpClient();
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
        String request = request(http, "subscription", row);
        CompletableFuture<JsonNode> answer = new CompletableFuture<>();
        WebSocket.Builder builder = SOCKETS.newWebSocketBuilder().subprotocols("graphql-transport-ws");
        for (int i = 0; i < row.headers().size(); i += 2) {
            builder.header(row.headers().get(i), row.headers().get(i + 1));
        }
        CompletableFuture<Void> acknowledged = new CompletableFuture<>();
        WebSocket socket = builder.buildAsync(
                        URI.create("ws://127.0.0.1:" + http.port() + "/graphql"), new WebSocket.Listener() {
                            @Override
                            public CompletionStage<?> onText(WebSocket source, CharSequence text, boolean last) {
                                JsonNode message = JSON.readTree(text.toString());
                                switch (message.path("type").asString()) {
                                    case "connection_ack" -> acknowledged.complete(null);
                                    case "error" ->
                                        answer.complete(JSON.createObjectNode().set("errors", message.path("payload")));
                                    default -> answer.complete(message.path("payload"));
                                }
                                return WebSocket.Listener.super.onText(source, text, last);
                            }
                        })
                .join();
        try {
            socket.sendText("{\"type\":\"connection_init\"}", true).join();
            acknowledged.orTimeout(20, TimeUnit.SECONDS).join();
            socket.sendText("{\"type\":\"subscribe\",\"id\":\"1\",\"payload\":" + request + "}", true)
                    .join();
            return outcome(answer.orTimeout(20, TimeUnit.SECONDS).join(), row);
        } finally {
            socket.abort();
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
