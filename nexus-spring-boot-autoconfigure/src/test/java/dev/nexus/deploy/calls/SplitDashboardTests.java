package dev.nexus.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.actuator.internal.OperationMeters;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@NullUnmarked
@OnBothHosts
class SplitDashboardTests {

    private static final String TRACE = "7e577e57000000000000000000000001";

    @Test
    void dashboardShowsRemoteModulesOneWaterfallAndPeerHealth() {
        RunningApp library = CallContract.unit("library-svc", "nexus.dashboard.enabled=true");
        try (library;
                RunningApp desk = CallContract.unit(
                        "desk-svc",
                        "nexus.dashboard.enabled=true",
                        "LIBRARY_SVC_URL=http://127.0.0.1:" + library.port())) {
            assertThat(desk.http()
                            .get("/__nexus/config")
                            .json()
                            .path("deployment")
                            .asString())
                    .isEqualTo("desk-svc");
            JsonNode map = desk.http().get("/__nexus/architecture").json();
            assertThat(map.path("modules")
                            .valueStream()
                            .map(module -> module.path("name").asString() + " "
                                    + module.path("unit").asString() + " " + module.path("remote")))
                    .containsExactly("desk desk-svc false", "library library-svc true");
            assertThat(map.path("edges").toString())
                    .contains("{\"from\":\"service:Desk\",\"to\":\"service:Library\",\"kind\":\"calls\"}");
            assertThat(map.path("peers").toString())
                    .isEqualTo("[{\"name\":\"library-svc\",\"healthyReplicas\":1,\"totalReplicas\":1}]");

            desk.http().get("/desk/who", "traceparent", "00-" + TRACE + "-0000000000000001-01");
            JsonNode spans = await().until(
                            () -> desk.http()
                                    .get("/__nexus/traces/" + TRACE)
                                    .json()
                                    .path("spans"),
                            found -> found.size() >= 5);
            assertThat(spans.valueStream()
                            .map(span -> span.path("unit").asString() + " "
                                    + span.path("kind").asString()))
                    .containsExactly(
                            "desk-svc server",
                            "desk-svc operation",
                            "desk-svc client",
                            "library-svc server",
                            "library-svc operation");
            assertThat(spans.get(3).path("parentId")).isEqualTo(spans.get(2).path("spanId"));
            assertThat(library.bean(OperationMeters.class).operations()).containsKey("Library.who");
            assertThat(library.bean(OperationMeters.class).operationsFromOutside())
                    .isEmpty();
            assertThat(library.http().get("/__nexus/peer/traces/" + TRACE).status())
                    .isEqualTo(404);

            library.close();
            JsonNode peer = desk.http()
                    .get("/__nexus/architecture")
                    .json()
                    .path("peers")
                    .get(0);
            assertThat(peer.path("healthyReplicas").asInt()).isZero();
            assertThat(peer.path("lastError").asString()).contains("127.0.0.1");
        }
    }
}
