package dev.nexus.core.meters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.dashboard.Shop;
import dev.nexus.support.RunningApp;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.Set;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReadableMetersTests {

    @Test
    void defaultRegistryIsReadAsItIs() {
        MeterRegistry registry = new SimpleMeterRegistry();

        assertThat(ReadableMeters.of(registry, ObservationRegistry.create(), Set.of(), MeterFilter.accept()))
                .isEqualTo(new ReadableMeters(registry, registry));
        assertThat(registry.getMeters()).isEmpty();
    }

    @Test
    void figuresDoNotWaitForTheStepOfARegistryThatCountsInSteps() {
        try (RunningApp app = RunningApp.start(
                Shop.BEANS,
                "nexus.dashboard.enabled=true",
                "management.simple.metrics.export.mode=step",
                "management.simple.metrics.export.step=36500d")) {
            app.http().json("POST", "/sales", "{\"petName\":\"Rex\"}");

            Awaitility.await().untilAsserted(() -> {
                JsonNode topic = app.http().get("/__nexus/topics").json().at("/topics/0");
                assertThat(topic.path("published").asInt()).as("%s", topic).isOne();
                assertThat(topic.at("/subscriptions/0/handled").asInt())
                        .as("%s", topic)
                        .isOne();
                assertThat(app.http().get("/__nexus/stats").json().get("operations"))
                        .filteredOn(stats -> stats.get("operation").asString().endsWith(".sell"))
                        .singleElement()
                        .satisfies(stats -> {
                            assertThat(stats.get("calls").asInt()).isOne();
                            assertThat(stats.get("p50Ms").asDouble()).isPositive();
                        });
            });
            assertThat(app.bean(MeterRegistry.class)
                            .find("nexus.topic.deliveries")
                            .counters())
                    .isNotEmpty();
        }
    }
}
