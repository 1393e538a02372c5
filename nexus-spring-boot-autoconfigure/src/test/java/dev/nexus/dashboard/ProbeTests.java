package dev.nexus.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import org.junit.jupiter.api.Test;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.LivenessState;
import org.springframework.boot.availability.ReadinessState;

@OnBothHosts
class ProbeTests {

    @Test
    void byDefaultThereAreProbesButNoDashboardAndNoRecording() {
        try (RunningApp app = RunningApp.start(
                Shop.BEANS, "management.endpoint.health.group.readiness.include=readinessState,warehouse")) {
            Http http = app.http();
            assertThat(Wire.ROUTES).allMatch(route -> Wire.status(app.port(), route) == 404);
            assertThat(http.get("/__nexus/").status()).isEqualTo(404);
            assertThat(app.context().getBeanDefinitionNames())
                    .doesNotContain("nexusSpanRecorder", "nexusLatencyBuckets");
            assertThat(http.get("/__nexus/ready").text()).isEqualTo("{\"status\":\"UP\"}");

            app.bean(Shop.Warehouse.class).open = false;

            assertThat(http.get("/__nexus/ready").status()).isEqualTo(503);
            assertThat(http.get("/__nexus/health").status()).isEqualTo(200);
            assertFollowsLiveness(app);
        }
    }

    @Test
    void probesWorkWithoutActuatorsHealthAndTheDashboardWithoutABuffer() {
        try (RunningApp app = RunningApp.start(
                Shop.BEANS,
                "management.endpoint.health.access=none",
                "nexus.dashboard.enabled=true",
                "nexus.trace.capacity=0")) {
            Http http = app.http();
            http.get("/pets/0");
            assertThat(app.context().getBeanDefinitionNames())
                    .contains("nexusLatencyBuckets")
                    .doesNotContain("nexusSpanRecorder");
            assertThat(http.get("/__nexus/traces").text()).isEqualTo("{\"traces\":[]}");
            assertThat(http.get("/__nexus/stats").text()).contains("\"INVALID_INPUT\":1");
            assertThat(http.get("/__nexus/ready").status()).isEqualTo(200);

            AvailabilityChangeEvent.publish(app.context(), ReadinessState.REFUSING_TRAFFIC);

            assertThat(http.get("/__nexus/ready").status()).isEqualTo(503);
            assertFollowsLiveness(app);
        }
    }

    private static void assertFollowsLiveness(RunningApp app) {
        AvailabilityChangeEvent.publish(app.context(), LivenessState.BROKEN);
        Http.Reply reply = app.http().get("/__nexus/health");
        assertThat(reply.status() + reply.text()).isEqualTo("503{\"status\":\"DOWN\"}");
    }
}
