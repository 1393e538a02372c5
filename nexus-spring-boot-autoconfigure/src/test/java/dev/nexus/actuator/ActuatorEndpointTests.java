package dev.nexus.actuator;

import static dev.nexus.dashboard.Polling.item;
import static dev.nexus.dashboard.Polling.texts;
import static dev.nexus.dashboard.Polling.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.dashboard.Shop;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@OnBothHosts
class ActuatorEndpointTests {

    private static final String LIMIT = "{\"name\":\"Pets.sell\",\"limit\":5,\"periodMs\":1000}";

    private static List<Integer> writes(Http http) {
        return List.of(
                http.json("POST", "/actuator/nexuscrons/restock", "{\"action\":\"pause\"}")
                        .status(),
                http.json("DELETE", "/actuator/nexusratelimits/*", "").status(),
                http.json("POST", "/actuator/nexusratelimits", LIMIT).status(),
                http.json("POST", "/actuator/nexusauth", "{\"id\":\"ann\"}").status(),
                http.json("POST", "/actuator/nexustopics/pet.sold/receipt", "{\"action\":\"discard\",\"all\":true}")
                        .status());
    }

    @Test
    void exposedEndpointsAreReadOnlyAndNeedNoDashboard() {
        try (RunningApp app = RunningApp.start(
                Shop.BEANS,
                "management.endpoints.web.exposure.include=*",
                "spring.jackson.property-naming-strategy=SNAKE_CASE")) {
            Http http = app.http();
            String traceId = http.get("/pets/13").json().path("traceId").asString();
            http.get("/ledger");

            assertThat(http.get("/actuator/nexus").json().propertyNames())
                    .contains("services", "endpoints", "resources", "workers", "topics", "middlewares", "nodes");
            assertThat(http.get("/actuator/nexus/workers")
                            .json()
                            .at("/workers/0/name")
                            .asString())
                    .isEqualTo("postman");
            assertThat(item(http.get("/actuator/nexusstats").json().path("operations"), "operation", "Pets.getPet")
                            .has("p99Ms"))
                    .isTrue();
            assertThat(texts(
                            http.get("/actuator/nexusstats/errors?code=INTERNAL&limit=5")
                                    .json()
                                    .path("errors"),
                            "traceId"))
                    .containsExactly(traceId);
            until(
                    http,
                    "/actuator/nexustraces/" + traceId,
                    trace -> trace.path("spans").size() == 2);
            assertThat(texts(
                            http.get("/actuator/nexustraces?status=error")
                                    .json()
                                    .path("traces"),
                            "traceId"))
                    .containsExactly(traceId);
            assertThat(http.get("/actuator/nexuscrons").json().at("/crons/0").has("nextRun"))
                    .isTrue();
            assertThat(http.get("/actuator/nexusratelimits")
                            .json()
                            .at("/limits/0/declared/limit")
                            .asInt())
                    .isEqualTo(100);
            assertThat(http.get("/actuator/nexusauth")
                            .json()
                            .at("/rejections/0/status")
                            .asInt())
                    .isEqualTo(401);
            assertThat(http.get("/actuator/nexustopics")
                            .json()
                            .at("/topics/0/subscriptions/0/name")
                            .asString())
                    .isEqualTo("receipt");
            assertThat(http.get("/actuator/nexustopics/pet.sold/receipt").text())
                    .isEqualTo("{\"deadLetters\":[]}");
            assertThat(List.of("nexus/odd", "nexusstats/odd", "nexustraces/0a", "nexustopics/a/b"))
                    .allMatch(path -> http.get("/actuator/" + path).status() == 404);
            assertThat(http.get("/actuator/nexustraces?limit=0").status()).isEqualTo(400);

            assertThat(writes(http)).isSubsetOf(404, 405);
            assertThat(http.get("/__nexus/config").status()).isEqualTo(404);
        }
    }

    @Test
    void unrestrictedAccessAllowsTheActionsOfWhatIsExposed() {
        try (RunningApp app = RunningApp.start(
                Shop.BEANS,
                "management.endpoints.web.exposure.include=nexuscrons,nexusratelimits,nexusauth,nexustopics",
                "management.endpoints.access.default=unrestricted")) {
            Http http = app.http();

            assertThat(writes(http)).containsExactly(204, 204, 204, 204, 200);

            assertThat(http.get("/actuator/nexuscrons")
                            .json()
                            .at("/crons/0/paused")
                            .asBoolean())
                    .isTrue();
            JsonNode limit = http.get("/actuator/nexusratelimits").json().at("/limits/0/effective");
            assertThat(limit.toString()).isEqualTo("{\"limit\":5,\"periodMs\":1000,\"burst\":5,\"per\":\"IP\"}");
            assertThat(http.get("/actuator/nexustraces").status()).isEqualTo(404);
            // This is all that another site can send without a preflight.
            assertThat(http.send(
                                    "POST",
                                    "/actuator/nexuscrons/restock?action=resume",
                                    HttpRequest.BodyPublishers.noBody())
                            .status())
                    .isEqualTo(415);
        }
    }
}
