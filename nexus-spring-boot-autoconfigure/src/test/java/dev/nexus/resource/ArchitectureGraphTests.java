package dev.nexus.resource;

import static dev.nexus.resource.ResourceApps.edgesOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.jobs.Crons;
import dev.nexus.resource.internal.Architecture;
import dev.nexus.support.RunningApp;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@NullUnmarked
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureGraphTests {

    static class Spans implements ObservationHandler<Observation.Context> {

        final Map<String, String> resources = new ConcurrentHashMap<>();

        @Override
        public void onStop(Observation.Context context) {
            KeyValue used = context.getHighCardinalityKeyValue("nexus.resources");
            if (used != null) {
                resources.put(context.getContextualName(), used.getValue());
            }
        }

        @Override
        public boolean supportsContext(Observation.Context context) {
            return true;
        }
    }

    private final RunningApp app = RunningApp.start(List.of(Warehouse.class, Spans.class));

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    void edgesFollowBeansAsFarAsTheNextServiceOrResource() {
        assertThat(edgesOf(app.context()))
                .filteredOn(edge -> !edge.endsWith("(reported)"))
                .containsExactly(
                        "cron:sweep CALLS service:Orders",
                        "service:Crates USES resource:db",
                        "service:Crates PUBLISHES topic:stock.low",
                        "service:Mailer USES resource:smtp",
                        "service:Orders CALLS service:Stock",
                        "service:Pallets USES resource:archive",
                        "service:Reports USES resource:archive",
                        "service:Stock USES resource:db",
                        "service:Stock CALLS service:Crates",
                        "service:Stock PUBLISHES topic:stock.low",
                        "topic:stock.low DELIVERS service:Mailer",
                        "worker:watch CALLS service:Orders");
    }

    @Test
    void everyPartIsANodeInItsModule() {
        Architecture.Graph graph = app.bean(Architecture.class).graph();
        assertThat(graph.nodes())
                .hasSize(15)
                .contains(
                        new Architecture.Node(Architecture.Kind.SERVICE, "Stock", "stock"),
                        new Architecture.Node(Architecture.Kind.CRON, "sweep", "app"));
        assertThat(graph.nodes())
                .map(Architecture.Node::id)
                .containsAll(graph.edges().stream()
                        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
                        .toList());
    }

    @Test
    void reportedUsesBecomeEdgesAndShowOnTheObservation() {
        assertThat(app.http().get("/plain").status()).isEqualTo(204);
        assertThat(app.http().get("/reactive").status()).isEqualTo(204);
        app.bean(Crons.class).trigger("sweep").toCompletableFuture().join();
        app.bean(ResourceUsage.class).report("db");

        Awaitility.await().untilAsserted(() -> {
            assertThat(edgesOf(app.context()))
                    .filteredOn(edge -> edge.endsWith("(reported)"))
                    .containsExactly(
                            "cron:sweep USES resource:east (reported)",
                            "service:Regions USES resource:archive (reported)",
                            "service:Regions USES resource:east (reported)",
                            "service:Regions USES resource:smtp (reported)",
                            "service:Regions USES resource:west (reported)",
                            "worker:watch USES resource:west (reported)");
            assertThat(app.bean(Spans.class).resources)
                    .isEqualTo(Map.of(
                            "Regions.plain",
                            "east,west",
                            "Regions.reactive",
                            "archive,smtp",
                            "cron sweep",
                            "east",
                            "task prepare",
                            "smtp"));
        });
    }
}
