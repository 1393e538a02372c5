package dev.nexus.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.GraphQlSocketClient;
import dev.nexus.support.GrpcClient;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.net.http.WebSocketHandshakeException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The ways to bring a token to a handler. A call gives the handler's text, or the code of its refusal. */
public enum Way {
    REST,
    GRAPHQL,
    SOCKET_UPGRADE,
    SOCKET_MESSAGE,
    GRAPHQL_WS_UPGRADE,
    GRAPHQL_WS_INIT,
    GRPC;

    private static final JsonMapper JSON = JsonMapper.shared();

    public static String[] bearer(String token) {
        return token == null ? new String[0] : new String[] {"Authorization", "Bearer " + token};
    }

    public String call(RunningApp app, String handler, String token) {
        try {
            return switch (this) {
                case REST -> rest(app.http().get("/" + handler, bearer(token)));
                case GRAPHQL -> {
                    Http.Reply reply = app.http().json("POST", "/graphql", query("query", handler), bearer(token));
                    yield reply.status() == 200 ? field(reply.json(), handler) : rest(reply);
                }
                case SOCKET_UPGRADE -> socket(app, handler, null, bearer(token));
                case SOCKET_MESSAGE -> socket(app, handler, token);
                case GRAPHQL_WS_UPGRADE -> graphQlWs(app, "query", handler, null, bearer(token));
                case GRAPHQL_WS_INIT -> graphQlWs(app, "query", handler, token);
                case GRPC -> grpc(app, handler, token);
            };
        } catch (IllegalStateException | CompletionException e) {
            if (e.getCause() instanceof WebSocketHandshakeException refused
                    && refused.getResponse().statusCode() == 401) {
                return "UNAUTHENTICATED";
            }
            throw e;
        }
    }

    /** Spring Security's own refusal of a token has no body. */
    public static String rest(Http.Reply reply) {
        if (reply.status() == 401) {
            assertThat(reply.header("WWW-Authenticate")).startsWith("Bearer");
            return "UNAUTHENTICATED";
        }
        return reply.status() < 400
                ? reply.json().asString()
                : reply.json().path("code").asString();
    }

    private static String grpc(RunningApp app, String handler, String token) {
        try (GrpcClient client = new GrpcClient(app)) {
            GrpcClient.Reply reply =
                    client.call("app.v1.Vault/" + StringUtils.capitalize(handler), "{}", bearer(token));
            return reply.status().isOk() ? reply.json().path("value").asString("") : reply.trailer("nexus-code");
        }
    }

    public static String sse(RunningApp app, String handler, String token) {
        Http.Reply reply = app.http().get("/sse/" + handler, bearer(token));
        if (reply.status() != 200) {
            return rest(reply);
        }
        JsonNode data = JSON.readTree(reply.text()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .findFirst()
                .orElseThrow()
                .substring(5));
        return (data.isObject() ? data.path("code") : data).asString();
    }

    public static String socket(RunningApp app, String handler, String token, String... headers) {
        try (SocketClient client = SocketClient.connect(app.port(), "/ws", headers)) {
            if (token != null) {
                JsonNode answer = authenticate(client, token);
                if (answer.path("type").asString().equals("error")) {
                    return answer.at("/data/code").asString();
                }
            }
            JsonNode data = client.call(handler, "{}").path("data");
            return (data.isObject() ? data.path("code") : data).asString();
        }
    }

    static JsonNode authenticate(SocketClient client, String token) {
        client.send(JSON.writeValueAsString(Map.of("type", "authenticate", "token", token)));
        return client.next();
    }

    static String graphQlWs(RunningApp app, String kind, String handler, String token, String... headers) {
        try (GraphQlSocketClient client = new GraphQlSocketClient(app.port(), headers)) {
            client.init(JSON.writeValueAsString(token == null ? Map.of() : Map.of("Authorization", "Bearer " + token)));
            return field(client.subscribe(query(kind, handler)), handler);
        } catch (CompletionException e) {
            if (e.getCause() instanceof GraphQlSocketClient.Closed closed) {
                return closed.code() == 4401 || closed.code() == 4403 ? "UNAUTHENTICATED" : closed.getMessage();
            }
            throw e;
        }
    }

    private static String query(String kind, String handler) {
        return JSON.writeValueAsString(Map.of("query", kind + " { " + handler + " }"));
    }

    private static String field(JsonNode response, String handler) {
        return response.has("errors")
                ? response.at("/errors/0/extensions/code").asString()
                : response.path("data").path(handler).asString("");
    }
}
