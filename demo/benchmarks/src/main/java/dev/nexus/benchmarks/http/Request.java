package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The request that a scenario repeats. A body is JSON, and a token is sent as a bearer. */
record Request(
        String method,
        String path,
        @Nullable String body,
        @Nullable String token) {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JsonMapper JSON = JsonMapper.shared();

    static Request get(String path) {
        return new Request("GET", path, null, null);
    }

    static Request post(String path, Map<String, Object> body) {
        return new Request("POST", path, JSON.writeValueAsString(body), null);
    }

    Request withToken(String bearer) {
        return new Request(method, path, body, bearer);
    }

    static Request graphQl(String query, Map<String, Object> variables) {
        return post("/graphql", Map.of("query", query, "variables", variables));
    }

    /** Sends the request once to each address, and fails unless both succeed with the same status and JSON. */
    void requireSameAnswer(URI first, URI second) throws IOException, InterruptedException {
        Answer one = send(first);
        Answer other = send(second);
        if (!one.equals(other)) {
            throw new BenchmarkException("The two sides answer " + path + " differently: " + one + " and " + other);
        }
    }

    Answer send(URI uri) throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).timeout(Duration.ofSeconds(30)).header("Accept", "application/json");
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else {
            request.header("Content-Type", "application/json")
                    .method(method, HttpRequest.BodyPublishers.ofString(body));
        }
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() / 100 == 2) {
            JsonNode json = JSON.readTree(response.body());
            if (!json.has("errors")) {
                return new Answer(response.statusCode(), json);
            }
        }
        throw new BenchmarkException(uri + " failed with status " + response.statusCode() + ": " + response.body());
    }

    record Answer(int status, JsonNode json) {}
}
