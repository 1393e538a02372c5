package dev.nexus.client.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class OpenApiDocumentTests {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    static RunningApp app;
    static Http http;
    static Manifest manifest;
    static JsonNode document;

    private final Samples samples = new Samples();

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Depot.class),
                "nexus.client.enabled=true",
                "nexus.server.route-prefix=/api",
                "nexus.server.max-body-size=1KB",
                "nexus.auth.extractors=bearer,cookie:sid,apikey:X-Key");
        http = app.http();
        manifest = app.bean(ClientSource.class).full();
        document = JSON.readTree(OpenApiDocument.of(manifest, "Depot", "2.1"));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @TestFactory
    Stream<DynamicTest> validatorsAgreeWithTheServer(@TempDir Path folder) throws Exception {
        successes();
        failures();
        forgedResponses();
        requests(201, "{}", "{speed: 'next-day', marks: ['a'], code: 'AB-12', contact: 'a@example.com', pieces: 1}");
        requests(201, "{speed: null, payment: null, weight: 9.5}", "{care: 'FRAGILE'}");
        requests(201, "{payment: {kind: 'cash', amount: 1}}", "{shape: {tube: {length: 1}}}");
        requests(400, "{name: ' '}", "{name: 'too long'}", "{name: null}", "{weight: 0}", "{weight: 9.51}");
        requests(400, "{speed: 'FAST'}", "{marks: []}", "{marks: ['a', 'b', 'c']}", "{contact: 'nobody'}");
        requests(400, "{code: 'xAB-12'}", "{code: 'AB-12x'}", "{pieces: 0}", "{pieces: null}");
        requests(400, "{payment: {kind: 'card', amount: 1}}", "{payment: {amount: 1}}", "{shape: {ball: {}}}");
        return samples.against(document, folder);
    }

    private void successes() {
        samples.response("GET /parcels/{id}", 200, http.get("/api/parcels/1"));
        for (String path : List.of("/parcels", "/scalars", "/shapes", "/outcomes", "/queue")) {
            samples.response("GET " + path, 200, http.get("/api" + path));
        }
        samples.response("DELETE /parcels/{id}", 204, discard("Cookie", "sid=manager"));
        samples.response("POST /shelves", 201, http.json("POST", "/api/shelves", "{\"label\":\"A\"}"));
        samples.response("PATCH /shelves/{id}", 200, http.json("PATCH", "/api/shelves/1", "{\"note\":\"Top\"}"));
        samples.request("PATCH /shelves/{id}", json("{note: null}"), true);
        samples.response("GET /shelves", 200, http.get("/api/shelves"));
        try (Stream<String> lines = http.lines("/api/parcels", "Accept", "text/event-stream")) {
            String event =
                    lines.filter(line -> line.startsWith("data:")).findFirst().orElseThrow();
            samples.response("GET /parcels", 200, "text/event-stream", json(event.substring(5)), true);
        }
    }

    private void failures() {
        samples.response("GET /parcels/{id}", 400, http.get("/api/parcels/one"));
        samples.response("DELETE /parcels/{id}", 401, discard());
        samples.response("DELETE /parcels/{id}", 403, discard("X-Key", "driver"));
        samples.response("GET /parcels/{id}", 404, http.get("/api/parcels/9"));
        samples.response("POST /parcels", 413, http.json("POST", "/api/parcels", " ".repeat(2000) + "{}"));
        samples.response("POST /parcels", 415, http.send("POST", "/api/parcels", "text/csv", new byte[1]));
        samples.response("GET /queue", 429, http.get("/api/queue"));
        samples.response("GET /old", 500, http.get("/api/old"));
    }

    /** A document that allowed anything would pass every other sample. */
    private void forgedResponses() {
        ObjectNode real = (ObjectNode) http.get("/api/parcels/1").json();
        Stream.of("{id: '1'}", "{speed: null}", "{note: null}", "{inner: {id: 2}}", "{payments: {a: {kind: 'gold'}}}")
                .map(change -> real.deepCopy().setAll((ObjectNode) json(change)))
                .forEach(forged -> samples.response("GET /parcels/{id}", 200, "application/json", forged, false));
        samples.response("GET /parcels/{id}", 200, "application/json", real.without("upgrade"), false);
        samples.response("GET /parcels/{id}", 404, "application/problem+json", json("{status: 404}"), false);
    }

    /** Sends a valid parcel with each change, which the server and the schema must judge alike. */
    private void requests(int status, String... changes) {
        for (String change : changes) {
            JsonNode body = ((ObjectNode) json("{name: 'Books', weight: 1}")).setAll((ObjectNode) json(change));
            samples.response("POST /parcels", status, http.json("POST", "/api/parcels", body.toString()));
            samples.request("POST /parcels", body, status == 201);
        }
    }

    private static Http.Reply discard(String... headers) {
        return http.json("DELETE", "/api/parcels/1", "{}", headers);
    }

    @Test
    void documentNamesTheApplicationAndItsBasePath() {
        assertThat(document.get("openapi").asString()).isEqualTo("3.1.0");
        assertThat(document.get("info")).isEqualTo(json("{title: 'Depot', version: '2.1'}"));
        assertThat(document.get("servers")).isEqualTo(json("[{url: '/api'}]"));
    }

    @Test
    void sameManifestGivesTheSameText() {
        assertThat(OpenApiDocument.of(ManifestJson.read(ManifestJson.pretty(manifest)), "Depot", null))
                .isEqualTo(OpenApiDocument.of(manifest, "Depot", null));
    }

    @Test
    void argumentsOfAGetAreParameters() {
        assertThat(operation("get", "/parcels").get("parameters")).isEqualTo(json("""
                [{name: 'limit', in: 'query', schema: {type: 'integer', format: 'int32', maximum: 50, default: 20}},
                 {name: 'speeds', in: 'query', schema: {type: 'array', items: {$ref: '#/components/schemas/Speed'}}},
                 {name: 'area', in: 'query',
                  content: {'application/json': {schema: {$ref: '#/components/schemas/Area'}}}},
                 {name: 'X-Tenant', in: 'header', schema: {type: 'string'}}]"""));
    }

    @Test
    void routesOfOneShapeShareATemplateAndItsVariables() {
        assertThat(document.get("paths").propertyNames())
                .contains("/parcels/{id}")
                .doesNotContain("/parcels/{number}");
        assertThat(operation("delete", "/parcels/{id}").at("/parameters/0/name").asString())
                .isEqualTo("id");
    }

    @Test
    void operationIdsAreUnique() {
        assertThat(document.get("paths").findValuesAsString("operationId"))
                .contains("find", "search")
                .doesNotHaveDuplicates();
    }

    @Test
    void guardedOperationNamesEachSchemeAndItsPermissions() {
        assertThat(document.at("/components/securitySchemes")).isEqualTo(json("""
                {bearer: {type: 'http', scheme: 'bearer'},
                 cookie: {type: 'apiKey', in: 'cookie', name: 'sid'},
                 apiKey: {type: 'apiKey', in: 'header', name: 'X-Key'}}"""));
        assertThat(operation("delete", "/parcels/{id}").get("security"))
                .isEqualTo(json("[{bearer: ['manager']}, {cookie: ['manager']}, {apiKey: ['manager']}]"));
        assertThat(operation("delete", "/parcels/{id}").get("responses").propertyNames())
                .containsExactly("204", "400", "401", "403", "404", "4XX", "5XX");
        assertThat(operation("get", "/shapes").has("security")).isFalse();
    }

    @Test
    void filesAreMultipartGoingInAndAnyMediaTypeComingOut() {
        JsonNode upload = operation("put", "/parcels/{id}/label");

        assertThat(upload.at("/requestBody/content")).isEqualTo(json("""
                {'multipart/form-data': {schema: {type: 'object', required: ['label'],
                  properties: {label: {type: 'string', format: 'binary'}, note: {type: 'string'}}}}}"""));
        assertThat(upload.get("responses").has("202")).isTrue();
        assertThat(operation("get", "/files/{name}").at("/responses/206/content"))
                .isEqualTo(json("{'*/*': {schema: {type: 'string', format: 'binary'}}}"));
    }

    @Test
    void descriptionsAndDeprecationAreCarried() {
        assertThat(operation("get", "/parcels/{id}").get("description").asString())
                .isEqualTo("Finds one parcel");
        assertThat(operation("get", "/old").get("deprecated").asBoolean()).isTrue();
        assertThat(document.at("/components/schemas/Parcel/description").asString())
                .isEqualTo("Something \"sent\"");
        assertThat(document.at("/components/schemas/Speed/x-enum-descriptions")).isEqualTo(json("['', 'By noon']"));
    }

    @Test
    void taggedUnionHasADiscriminator() {
        assertThat(document.at("/components/schemas/Payment/discriminator")).isEqualTo(json("""
                {propertyName: 'kind',
                 mapping: {card: '#/components/schemas/Card', cash: '#/components/schemas/Cash'}}"""));
    }

    @Test
    void whatOnlyGraphQlReachesIsLeftOut() {
        assertThat(manifest.refs()).containsKey("OnlyOnGraphQl");
        assertThat(document.toString()).doesNotContain("OnlyOnGraphQl", "/graphql");
    }

    private static JsonNode operation(String method, String path) {
        return document.required("paths").required(path).required(method);
    }

    private static JsonNode json(String text) {
        return JSON.readTree(text);
    }
}
