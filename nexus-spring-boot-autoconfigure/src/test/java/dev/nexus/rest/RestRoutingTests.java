package dev.nexus.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class RestRoutingTests extends ShelterFixture {

    private Http.Reply bare(String method, String path, String... headers) {
        return http.send(method, path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    @Test
    void statusFollowsTheMethodAndTheResult() {
        assertThat(http.get("/pets/7").status()).isEqualTo(200);
        assertThat(http.json("POST", "/pets", "{}").status()).isEqualTo(201);
        assertThat(bare("DELETE", "/pets/7").status()).isEqualTo(204);
        assertThat(bare("POST", "/jobs").status()).isEqualTo(202);
    }

    @Test
    void handlerSetsStatusAndHeaders() {
        Http.Reply reply = bare("POST", "/jobs?status=207");
        assertThat(reply.status()).isEqualTo(207);
        assertThat(reply.header("X-Job")).isEqualTo("1");
    }

    @Test
    void absentValueIsAProblemDocument() {
        ObjectNode problem = (ObjectNode) http.get("/pets/none").json();
        assertThat(problem.remove("traceId").asString()).hasSize(32);
        assertThat(problem).isEqualTo(json("""
                {'type':'about:blank','title':'Not Found','status':404,'detail':'Not found','instance':'/pets/none','error':'Not found','code':'NOT_FOUND'}"""));
    }

    @Test
    void textWinsOverAVariableAndFallsBackToIt() {
        assertThat(http.get("/pets/count").text()).isEqualTo("3");
        assertThat(bare("DELETE", "/pets/count").status()).isEqualTo(204);
        assertThat(http.get("/animals/7").text()).isEqualTo("\"7\"");
        assertThat(http.get("/tree/a/b%20c").text()).isEqualTo("\"a/b c\"");
        assertThat(http.get("/pets/7/").status()).isEqualTo(404);
    }

    @Test
    void headHasTheHeadersOfGet() {
        Http.Reply reply = bare("HEAD", "/pets/rex");
        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.header("Content-Length")).isEqualTo("5");
        assertThat(reply.text()).isEmpty();
    }

    @Test
    void wrongMethodListsOursAndTheControllers() {
        Http.Reply reply = bare("POST", "/pets/7");
        assertProblem(reply, 405, "INVALID_INPUT", "Supported methods");
        assertThat(reply.header("Allow").split(", ?", -1))
                .containsExactlyInAnyOrder("GET", "HEAD", "PUT", "DELETE", "PATCH");
        assertThat(bare("OPTIONS", "/search").header("Allow")).contains("GET", "OPTIONS");
    }

    @Test
    void applicationKeepsItsOwnRoutes() {
        assertThat(http.get("/pets/featured").text()).isEqualTo("controller");
        assertThat(bare("PATCH", "/pets/7").text()).isEqualTo("controller");
        assertThat(http.get("/pets/routed").text()).isEqualTo("router");
        assertThat(bare("DELETE", "/pets/featured").status()).isEqualTo(204);
    }

    @Test
    void applicationCorsRulesApply() {
        Http.Reply preflight =
                bare("OPTIONS", "/search", "Origin", "https://shop.example", "Access-Control-Request-Method", "GET");
        assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo("https://shop.example");
        assertThat(http.get("/search", "Origin", "https://other.example").status())
                .isEqualTo(403);
    }

    @Test
    void modulePathAndPrefixMountRoutes() {
        assertThat(http.get("/shop/v1/hello").text()).isEqualTo("\"Mounted.hello\"");
        try (RunningApp prefixed = RunningApp.start(List.of(Shelter.Mounted.class), "nexus.server.route-prefix=api/")) {
            assertThat(prefixed.http().get("/api/shop/v1/hello").status()).isEqualTo(200);
            assertThat(prefixed.http().get("/shop/v1/hello").status()).isEqualTo(404);
        }
    }

    @Test
    void fluxIsAnArrayUpToItsLimit() {
        assertThat(http.get("/numbers?count=3").text()).isEqualTo("[0,1,2]");
        assertThat(http.get("/numbers?count=0").text()).isEqualTo("[]");
        assertThat(http.get("/numbers?count=10").status()).isEqualTo(200);
        assertThat(http.get("/numbers?count=2000000000").status()).isEqualTo(500);
    }

    @Test
    void responseEntityIsSentAsItIs() {
        assertThat(http.get("/entity").text()).isEqualTo("plain");
        assertThat(http.get("/entity", "If-None-Match", "\"v1\"").status()).isEqualTo(304);
    }

    @Test
    void resourceIsADownloadWithRanges() {
        assertThat(http.get("/download/digits").text()).isEqualTo("0123456789");
        assertThat(http.get("/download/digits", "Range", "bytes=2-4").text()).isEqualTo("234");
        assertProblem(http.get("/download/missing"), 404, "NOT_FOUND", "Not found");
    }

    @Test
    void actuatorListsTheRoutes() {
        assertThat(http.get("/actuator/mappings").json().findValue("nexus").valueStream())
                .anySatisfy(route -> {
                    assertThat(route.path("predicate").asString()).isEqualTo("PUT /pets/{id}");
                    assertThat(route.path("handler").asString()).endsWith("Pets.update(String, Pet)");
                });
    }

    @Test
    void metricsHaveTheTemplateAndBoundedTags() {
        http.get("/animals/one");
        http.get("/animals/two");
        http.get("/animals/none");
        MeterRegistry meters = APP.bean(MeterRegistry.class);
        await().untilAsserted(() -> assertThat(meters.find("http.server.requests")
                        .tag("uri", "/animals/{id}")
                        .timers())
                .hasSize(2));
        assertThat(meters.get("nexus.operation")
                        .tags("module", "pets", "operation", "Pets.get", "transport", "REST")
                        .timers())
                .extracting(timer -> timer.getId().getTag("outcome"))
                .containsExactlyInAnyOrder("SUCCESS", "NOT_FOUND");
    }
}
