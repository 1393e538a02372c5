package dev.nexus.transports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.SocketClient;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The ways that the table reaches a handler, each over a real connection. */
enum Wire {
    REST,
    SSE,
    WEBSOCKET,
    GRAPHQL,
    SUBSCRIPTION_OVER_SSE,
    SUBSCRIPTION_OVER_SOCKET,
    GRPC,
    GRPC_STREAM;

    private static final JsonMapper JSON = JsonMapper.shared();

    Outcome call(Http http, GrpcClient grpc, Row row) {
        return switch (this) {
            case REST -> rest(http.json("POST", "/" + row.operation(), row.arguments(), row.headersAnd()));
            case SSE ->
                sse(http.get("/" + row.operation() + query(row.json()), row.headersAnd("Accept", "text/event-stream")));
            case WEBSOCKET -> socket(http, row);
            case GRAPHQL -> GraphQlCalls.overHttp(http, row);
            case SUBSCRIPTION_OVER_SSE -> GraphQlCalls.overSse(http, row);
            case SUBSCRIPTION_OVER_SOCKET -> GraphQlCalls.overSocket(http, row);
            case GRPC -> GrpcCalls.call(grpc, row, "");
            case GRPC_STREAM -> GrpcCalls.call(grpc, row, "Stream");
        };
    }

    static Outcome rest(Http.Reply reply) {
        if (reply.status() < 400) {
            return Outcome.success(reply.json());
        }
        assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(reply.json().path("status").asInt()).isEqualTo(reply.status());
        return Outcome.failure(reply.json(), reply.json().path("error"), reply.json());
    }

    private static Outcome sse(Http.Reply reply) {
        if (reply.status() >= 400) {
            return rest(reply);
        }
        JsonNode data = firstEvent(reply);
        return reply.text().contains("event:error")
                ? Outcome.failure(data, data.path("error"), data)
                : Outcome.success(data);
    }

    static JsonNode firstEvent(Http.Reply reply) {
        return JSON.readTree(reply.text()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(reply.text()))
                .substring(5));
    }

    private static String query(JsonNode arguments) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        arguments.properties().forEach(argument -> {
            Stream<JsonNode> values =
                    argument.getValue().isArray() ? argument.getValue().valueStream() : Stream.of(argument.getValue());
            values.forEach(value -> query.add(argument.getKey() + "="
                    + URLEncoder.encode(
                            value.isString() ? value.stringValue() : value.toString(), StandardCharsets.UTF_8)));
        });
        return query.toString();
    }

    private static Outcome socket(Http http, Row row) {
        try (SocketClient client = SocketClient.connect(http.port(), "/ws", row.headersAnd())) {
            JsonNode reply = client.call(row.operation(), row.arguments());
            JsonNode data = reply.path("data");
            client.expectNothing();
            return reply.path("type").asString().equals("error")
                    ? Outcome.failure(data, data.path("message"), reply)
                    : Outcome.success(data);
        }
    }
}
