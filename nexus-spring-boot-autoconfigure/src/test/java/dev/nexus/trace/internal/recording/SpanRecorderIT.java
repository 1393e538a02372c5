package dev.nexus.trace.internal.recording;

import static dev.nexus.dashboard.Polling.texts;
import static dev.nexus.dashboard.Polling.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.dashboard.Shop;
import dev.nexus.support.RunningApp;
import io.micrometer.tracing.Tracer;
import java.time.Duration;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.JsonNode;

class SpanRecorderIT {

    @Test
    void tracesAreRecordedWithoutATracer() {
        try (RunningApp app = RunningApp.start(
                Stream.concat(Shop.BEANS.stream(), Stream.of(NoTracer.class)).toList(),
                "nexus.dashboard.enabled=true")) {
            app.http().get("/pets/0");

            String id = app.http()
                    .get("/__nexus/stats/errors")
                    .json()
                    .at("/errors/0/traceId")
                    .asString();

            JsonNode spans = until(
                            app.http(),
                            "/__nexus/traces/" + id,
                            trace -> trace.path("spans").size() == 2)
                    .path("spans");
            assertThat(id).matches("[0-9a-f]{32}");
            assertThat(texts(spans, "parentId"))
                    .containsExactly("", spans.at("/0/spanId").asString());
        }
    }

    @Test
    void ordinaryTracesAreKeptAtTheirRateWithABurstOfOneSecond() {
        Sampling sampling = new Sampling(new NexusTraceProperties(100, Duration.ofSeconds(1), 0, 20));
        long start = System.nanoTime();

        long kept = LongStream.range(0, 10_000)
                .filter(millis -> sampling.choose(null, false, start + millis * 1_000_000) != null)
                .count();

        assertThat(kept).isEqualTo(20 + 10 * 20 - 1);
    }

    static class NoTracer {

        @Bean
        Tracer tracer() {
            return Tracer.NOOP;
        }
    }
}
