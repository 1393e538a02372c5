package dev.nexus.dashboard;

import static dev.nexus.dashboard.Polling.item;
import static dev.nexus.dashboard.Polling.texts;
import static dev.nexus.dashboard.Polling.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
class DashboardApiTests {

    private final RunningApp app = RunningApp.start(
            Shop.BEANS,
            "nexus.dashboard.enabled=true",
            "nexus.dashboard.name=Shop",
            "nexus.auth.cache.ttl=1m",
            "nexus.server.trusted-proxies=127.0.0.1",
            "spring.jackson.property-naming-strategy=SNAKE_CASE",
            "management.endpoints.web.exposure.include=nexusauth",
            "management.endpoint.nexusauth.access=none");
    private final Http http = app.http();

    @AfterAll
    void stop() {
        app.close();
    }

    private JsonNode get(String route) {
        Http.Reply reply = http.get("/__nexus/" + route);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply.json();
    }

    private Http.Reply post(String route, String body) {
        return http.json("POST", "/__nexus/" + route, body);
    }

    @Test
    void enablingTheDashboardExposesNoActuatorEndpoint() {
        assertThat(get("config").path("name").asString()).isEqualTo("Shop");
        assertThat(List.of(
                        "nexus",
                        "nexusstats",
                        "nexustraces",
                        "nexuscrons",
                        "nexusratelimits",
                        "nexusauth",
                        "nexustopics"))
                .allMatch(id -> http.get("/actuator/" + id).status() == 404);
    }

    @Test
    void endpointsHaveTypesConstraintsGuardsAndLimits() {
        JsonNode api = get("endpoints");

        assertThat(item(api.path("modules"), "name", "pets").path("description").asString())
                .isEqualTo("What is for sale");
        assertThat(item(api.path("endpoints"), "path", "/pets/:id")
                        .at("/args/object/fields/0/constraints/minimum")
                        .asInt())
                .isEqualTo(1);
        assertThat(texts(item(api.path("operations"), "id", "Pets.getPet").path("exposures"), "label"))
                .containsExactlyInAnyOrder("GET /pets/{id}", "query getPet", "/live pet.get");
        assertThat(item(api.path("operations"), "id", "Pets.ledger")
                        .at("/permissions/0")
                        .asString())
                .isEqualTo("admin");
        assertThat(item(api.path("operations"), "id", "Pets.sell")
                        .at("/rateLimit/periodMs")
                        .asLong())
                .isEqualTo(60_000);
        assertThat(item(get("middlewares").path("middlewares"), "name", "audit")
                        .at("/operations/0")
                        .asString())
                .isEqualTo("Pets.getPet");
        assertThat(item(get("workers").path("workers"), "name", "postman")
                        .path("status")
                        .asString())
                .isEqualTo("RUNNING");
    }

    @Test
    void everyEdgeJoinsTwoNodes() {
        JsonNode graph = get("architecture");

        assertThat(graph.path("edges")
                        .valueStream()
                        .map(edge -> edge.path("from").asString() + " > "
                                + edge.path("to").asString()))
                .contains(
                        "clients > service:Pets",
                        "service:Pets > resource:warehouse",
                        "service:Pets > topic:pet.sold",
                        "topic:pet.sold > service:Mailer");
        assertThat(texts(graph.path("nodes"), "id"))
                .contains("cron:restock", "worker:postman")
                .containsAll(texts(graph.path("edges"), "from"))
                .containsAll(texts(graph.path("edges"), "to"));
    }

    @Test
    void resourceThatGoesDownSaysSo() {
        app.bean(Shop.Warehouse.class).open = false;

        JsonNode resources = until(
                http,
                "/__nexus/resources",
                all -> texts(all.path("resources"), "status").contains("DOWN"));

        assertThat(item(resources.path("resources"), "status", "DOWN")
                        .path("name")
                        .asString())
                .isEqualTo("warehouse");
    }

    @Test
    void statsAreThoseOfTheMeters() {
        http.get("/pets/1");
        http.get("/pets/0");
        http.get("/pets/13");
        http.json("POST", "/graphql", "{\"query\":\"{getPet(id: 2)}\"}");

        JsonNode stats = item(get("stats").path("operations"), "operation", "Pets.getPet");

        long timed =
                app.bean(MeterRegistry.class).find("nexus.operation").tag("operation", "Pets.getPet").timers().stream()
                        .mapToLong(Timer::count)
                        .sum();
        assertThat(stats.path("calls").asLong()).isEqualTo(timed).isGreaterThanOrEqualTo(4);
        assertThat(stats.path("faults").asLong())
                .isEqualTo(stats.at("/outcomes/INTERNAL").asLong())
                .isPositive();
        assertThat(stats.path("errors").asLong())
                .isEqualTo(timed - stats.at("/outcomes/SUCCESS").asLong());
        assertThat(List.of(
                        0.0,
                        stats.path("p50Ms").asDouble(),
                        stats.path("p95Ms").asDouble(),
                        stats.path("p99Ms").asDouble()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void errorHasItsCauseAndLeadsToItsTrace() {
        String traceId = http.get("/pets/13", "X-Forwarded-For", "203.0.113.9")
                .json()
                .path("traceId")
                .asString();

        JsonNode error = item(get("stats/errors?ip=203.0.113.9").path("errors"), "traceId", traceId);

        assertThat(error.path("message").asString()).isEqualTo("The <b>cage</b> is empty");
        assertThat(error.path("stack").asString()).contains("IllegalStateException", "Shop$Pets.getPet");
        assertThat(Instant.parse(error.path("time").asString())).isBefore(Instant.now());
        JsonNode trace = until(
                http,
                "/__nexus/traces/" + traceId,
                found -> found.at("/summary/httpStatus").asInt(0) == 500);
        assertThat(texts(trace.path("spans"), "name")).containsExactly("GET /pets/13", "Pets.getPet");
        assertThat(texts(get("traces?status=failed&module=pets&q=CAGE").path("traces"), "traceId"))
                .contains(traceId);
        assertThat(texts(get("traces?status=ok").path("traces"), "traceId")).doesNotContain(traceId);
        assertThat(texts(get("traces").path("traces"), "name")).noneMatch(name -> name.contains("__nexus"));
    }

    @Test
    void errorsArePagedAndFiltered() {
        for (int i = 1; i <= 5; i++) {
            http.get("/pets/0", "X-Forwarded-For", "198.51.100." + i);
        }

        JsonNode first = get("stats/errors?ip=198.51.100.&limit=3&operation=Pets.getPet&code=invalid_input");
        JsonNode second = get("stats/errors?ip=198.51.100.&limit=3&before=" + first.path("next"));

        assertThat(texts(first.path("errors"), "ip")).containsExactly("198.51.100.5", "198.51.100.4", "198.51.100.3");
        assertThat(texts(second.path("errors"), "ip")).containsExactly("198.51.100.2", "198.51.100.1");
        assertThat(second.path("total").asInt()).isEqualTo(5);
        assertThat(second.has("next")).isFalse();
        assertThat(first.at("/errors/0/fields/id")).hasSize(1);
        String fourth = first.at("/errors/1/time").asString();
        assertThat(get("stats/errors?ip=198.51.100.&from=" + fourth)
                        .path("total")
                        .asInt())
                .isEqualTo(2);
        assertThat(get("stats/errors?ip=198.51.100.&to=" + fourth).path("total").asInt())
                .isEqualTo(4);
        assertThat(get("stats/errors?module=nowhere").path("errors")).isEmpty();
    }

    @Test
    void cronIsPausedTriggeredAndResumed() {
        assertThat(post("crons/restock/pause", "").status()).isEqualTo(204);
        assertThat(get("crons").at("/crons/0/paused").asBoolean()).isTrue();
        assertThat(post("crons/restock/trigger", "").status()).isEqualTo(204);
        assertThat(post("crons/restock/resume", "").status()).isEqualTo(204);

        JsonNode cron = until(
                        http,
                        "/__nexus/crons",
                        all -> !all.at("/crons/0/history").isEmpty())
                .at("/crons/0");

        assertThat(cron.has("nextRun")).isTrue();
        JsonNode trace =
                until(http, "/__nexus/traces/" + cron.at("/history/0/traceId").asString(), found -> found.has("spans"));
        assertThat(item(trace.path("spans"), "kind", "job").path("name").asString())
                .isEqualTo("cron restock");
    }

    @Test
    void limitIsOverriddenAndReset() {
        assertThat(get("ratelimits").path("unlimited").valueStream().map(JsonNode::asString))
                .contains("*", "Pets.echo");
        assertThat(post("ratelimits/override", "{\"name\":\"Pets.echo\",\"limit\":1,\"periodMs\":3600000}")
                        .status())
                .isEqualTo(204);

        assertThat(List.of(http.get("/echo").status(), http.get("/echo").status()))
                .containsExactly(200, 429);
        assertThat(item(get("ratelimits").path("limits"), "name", "Pets.echo")
                        .path("overridden")
                        .asBoolean())
                .isTrue();

        assertThat(post("ratelimits/reset", "{\"name\":\"Pets.echo\"}").status())
                .isEqualTo(204);
        assertThat(http.get("/echo").status()).isEqualTo(200);
    }

    @Test
    void identitiesAreListedWithoutTokensAndInvalidated() {
        List.of("ann", "bob", "cat").forEach(name -> http.get("/ledger", "Authorization", "Bearer key-of-" + name));
        http.get("/ledger");
        JsonNode auth = get("auth");

        assertThat(auth.toString()).doesNotContain("key-of-");
        assertThat(texts(auth.path("rejections"), "status")).startsWith("401", "403");
        assertThat(auth.at("/rejections/1/caller").asString()).isEqualTo("cat");
        String key = item(auth.path("identities"), "id", "ann").path("key").asString();
        assertThat(http.get("/ledger", "Authorization", "Bearer " + key).status())
                .isEqualTo(401);

        post("auth/invalidate", "{\"key\":\"" + key + "\"}");
        assertThat(texts(get("auth").path("identities"), "id")).containsExactlyInAnyOrder("bob", "cat");
        post("auth/invalidate", "{\"id\":\"bob\"}");
        post("auth/invalidate", "{\"token\":\"key-of-cat\"}");
        assertThat(get("auth").path("cached").asInt()).isZero();
    }

    @Test
    void deadLettersAreReadReplayedAndDiscarded() {
        List.of("good", "bad one", "bad two")
                .forEach(name ->
                        http.json("POST", "/sales", "{\"pet_name\":\"" + name + "\",\"petName\":\"" + name + "\"}"));
        JsonNode topic = until(
                        http,
                        "/__nexus/topics",
                        all -> all.at("/topics/0/subscriptions/0/backlog/dead").asInt() == 2)
                .at("/topics/0");
        JsonNode letter = get("topics/pet.sold/receipt?limit=1").at("/deadLetters/0");

        assertThat(topic.path("published").asInt()).isEqualTo(3);
        assertThat(topic.at("/subscriptions/0/handled").asInt()).isEqualTo(1);
        assertThat(letter.path("body").asString()).contains("bad one");
        assertThat(get("traces/" + letter.path("traceId").asString())
                        .at("/summary/error")
                        .asString())
                .isEqualTo("No address");

        assertThat(post("topics/pet.sold/receipt/replay", "{\"id\":" + letter.path("id") + "}")
                        .text())
                .isEqualTo("{\"count\":1}");
        until(
                http,
                "/__nexus/topics",
                all -> all.at("/topics/0/subscriptions/0/deadLettered").asInt() == 3
                        && all.at("/topics/0/subscriptions/0/backlog/dead").asInt() == 2);
        assertThat(post("topics/pet.sold/receipt/discard", "{\"all\":true}").text())
                .isEqualTo("{\"count\":2}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET  | traces?limit=0                  |                     | 400 | limit must be from 1 to 500
            GET  | traces?limit=many               |                     | 400 | limit must be a whole number
            GET  | traces?status=odd               |                     | 400 | status must be one of
            GET  | traces/abc                      |                     | 404 | not kept
            GET  | stats/errors?from=today         |                     | 400 | from must be a time
            GET  | crons/restock/trigger           |                     | 405 | POST
            GET  | events                          |                     | 400 | WebSocket
            GET  | topics/pet.sold/nobody          |                     | 404 | nobody
            GET  | assets/..%2Findex.html          |                     | 404 | no such file
            POST | crons/nothing/pause             |                     | 404 | nothing
            POST | ratelimits/reset                | {                   | 400 | not valid JSON
            POST | ratelimits/reset                | []                  | 400 | JSON object
            POST | ratelimits/reset                | {"name":{}}         | 400 | single value
            POST | ratelimits/override             | {"name":"*"}        | 400 | limit is required
            POST | ratelimits/override | {"name":"*","limit":0,"periodMs":1} | 400 | at least 1
            POST | auth/invalidate                 | {"id":"a","key":"b"} | 400 | exactly one
            POST | auth/invalidate                 | {"key":"b"}         | 404 | No cached identity
            POST | topics/pet.sold/receipt/discard | {}                  | 400 | either an id
            """)
    void badRequestIsToldWhy(String method, String route, @Nullable String body, int status, String reason) {
        assumeFalse(TestHost.isServlet() && route.contains("%2F"), "Tomcat itself refuses an encoded slash");
        Http.Reply reply = http.json(method, "/__nexus/" + route, body == null ? "" : body);

        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.json().path("error").asString()).contains(reason);
    }

    @Test
    void formIsNoAction() {
        byte[] body = "{\"name\":\"*\"}".getBytes(StandardCharsets.UTF_8);

        assertThat(http.send("POST", "/__nexus/ratelimits/reset", "text/plain", body)
                        .status())
                .isEqualTo(415);
    }

    @Test
    void pathWithoutSlashKeepsItsQuery() {
        assertThat(http.get("/__nexus?tab=traces").header("Location")).isEqualTo("__nexus/?tab=traces");
    }
}
