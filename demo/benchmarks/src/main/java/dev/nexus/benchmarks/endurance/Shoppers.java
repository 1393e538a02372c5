package dev.nexus.benchmarks.endurance;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Clients of the demo that behave, and check each answer. */
final class Shoppers {

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(10);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI shop;
    private final String token;

    Shoppers(URI shop) throws IOException, InterruptedException {
        this.shop = shop;
        this.token = send("POST /login", "", Map.of("username", "admin", "password", "petshop"), 200)
                .path("token")
                .asString();
    }

    void join(Crowd crowd) {
        crowd.add("rounds of REST reads", 4, PAUSE, this::browse);
        crowd.add("rounds of GraphQL", 2, PAUSE, this::query);
        crowd.add("sales", 1, PAUSE, this::buy);
        crowd.add("chats", 2, PAUSE, this::chat);
    }

    /** Returns a meter's first measurement, or 0 if nothing has been recorded under the name and tags. */
    double meter(String nameAndTags) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(shop.resolve("/actuator/metrics/" + nameAndTags))
                        .timeout(PATIENCE)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        return response.statusCode() == 404
                ? 0
                : JsonMapper.shared()
                        .readTree(response.body())
                        .at("/measurements/0/value")
                        .asDouble();
    }

    private void browse() throws IOException, InterruptedException {
        send("GET /pets/1", "", null, 200);
        send("GET /pets", "", null, 200);
        send("GET /prices/CAT", "", null, 200);
        send("GET /me", token, null, 200);
        send("GET /me", UUID.randomUUID().toString(), null, 401);
        send("GET /pets/-" + ThreadLocalRandom.current().nextInt(1, 1_000_000), "", null, 404);
        send("POST /pets", token, Map.of("name", " "), 400);
    }

    /** No two of the second query are alike, so the document cache is always full. */
    private void query() throws IOException, InterruptedException {
        graphQl("{ listOrders(limit: 5) { id customer { displayName } } listPets { items { name price } } }");
        graphQl("{ p" + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE) + ": getPet(id: 1) { name species } }");
    }

    private void graphQl(String query) throws IOException, InterruptedException {
        JsonNode answer = send("POST /graphql", token, Map.of("query", query), 200);
        if (answer.has("errors")) {
            throw new BenchmarkException(answer.toString());
        }
    }

    /** Writes to the database, publishes to a topic, and gives every open stream three events. */
    private void buy() throws IOException, InterruptedException {
        long id = send(
                        "POST /pets",
                        token,
                        Map.of("name", "Mochi", "species", "CAT", "price", 75, "description", "x".repeat(500)),
                        201)
                .path("id")
                .asLong();
        send(
                "POST /checkout/orders",
                token,
                Map.of("petId", id, "delivery", Map.of("method", "courier", "street", "1 Dock Street", "zip", "12345")),
                201);
        send("DELETE /pets/" + id, token, null, 204);
    }

    private void chat() throws Exception {
        BlockingQueue<String> results = new LinkedBlockingQueue<>();
        WebSocket socket = http.newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + shop.getAuthority() + "/chat"), new WebSocket.Listener() {
                    private final StringBuilder parts = new StringBuilder();

                    @Override
                    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                        parts.append(text);
                        if (last) {
                            String frame = parts.toString();
                            parts.setLength(0);
                            if (frame.contains("\"type\":\"result\"") || frame.contains("\"type\":\"error\"")) {
                                results.add(frame);
                            }
                        }
                        from.request(1);
                        return null;
                    }
                })
                .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        try {
            socket.sendText(RudeClients.JOIN_LOBBY, true).join();
            for (int line = 0; line < 10; line++) {
                socket.sendText(
                                JsonMapper.shared()
                                        .writeValueAsString(Map.of(
                                                "type",
                                                "chat.say",
                                                "id",
                                                "1",
                                                "data",
                                                Map.of("room", "lobby", "text", "y".repeat(500)))),
                                true)
                        .join();
                String result = results.poll(PATIENCE.toSeconds(), TimeUnit.SECONDS);
                if (result == null || result.contains("\"type\":\"error\"")) {
                    throw new BenchmarkException("chat.say gave " + result);
                }
                Thread.sleep(PAUSE.toMillis());
            }
            socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
        } finally {
            socket.abort();
        }
    }

    private JsonNode send(String route, String bearer, @Nullable Object body, int expected)
            throws IOException, InterruptedException {
        String[] methodAndPath = route.split(" ", 2);
        HttpRequest.Builder request = HttpRequest.newBuilder(shop.resolve(methodAndPath[1]))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .method(
                        methodAndPath[0],
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(
                                        JsonMapper.shared().writeValueAsString(body)));
        if (!bearer.isEmpty()) {
            request.header("Authorization", "Bearer " + bearer);
        }
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != expected) {
            throw new BenchmarkException(route + " answered " + response.statusCode() + ": " + response.body());
        }
        return JsonMapper.shared().readTree(response.body());
    }

    String token() {
        return token;
    }
}
