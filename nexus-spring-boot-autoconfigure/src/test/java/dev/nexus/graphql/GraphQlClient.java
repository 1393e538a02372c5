package dev.nexus.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sends GraphQL over HTTP to an application on loopback. */
record GraphQlClient(int port, String path) {

    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** Reads JSON that may have single quotes and bare keys. */
    static JsonNode json(String text) {
        return JSON.readTree(text);
    }

    static String body(String query, String variables) {
        return JSON.createObjectNode()
                .put("query", query)
                .set("variables", json(variables))
                .toString();
    }

    JsonNode data(String query) {
        return data(query, "{}");
    }

    JsonNode data(String query, String variables) {
        JsonNode response = execute(query, variables);
        assertThat(response.has("errors")).as("errors in %s", response).isFalse();
        return response.get("data");
    }

    JsonNode error(String query) {
        return error(query, "{}");
    }

    JsonNode error(String query, String variables) {
        JsonNode response = execute(query, variables);
        assertThat(response.path("errors").size()).as("errors in %s", response).isOne();
        return response.at("/errors/0");
    }

    JsonNode execute(String query, String variables) {
        HttpResponse<String> response = post(body(query, variables));
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return json(response.body());
    }

    HttpResponse<String> post(String body, String... headers) {
        return send(posting(body.getBytes(StandardCharsets.UTF_8), headers));
    }

    HttpResponse<String> get(String... headers) {
        return send(request(headers).build());
    }

    HttpRequest posting(byte[] body, String... headers) {
        return request(headers)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    HttpRequest.Builder request(String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(30))
                .header("Content-Type", "application/json");
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return request;
    }

    static HttpResponse<String> send(HttpRequest request) {
        return HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }
}
