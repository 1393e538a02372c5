package dev.nexus.actuator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OperationMetersTests {

    @Test
    void percentilesSpanTransportsAndOutcomes() {
        MeterRegistry registry = new SimpleMeterRegistry();
        registry.config().meterFilter(new LatencyBuckets());
        for (int millis = 1; millis <= 1000; millis++) {
            registry.timer(OperationMeters.NAME, "operation", "A.b", "outcome", millis > 900 ? "TIMEOUT" : "SUCCESS")
                    .record(Duration.ofMillis(millis));
        }

        List<OperationMeters.OperationStats> stats = new OperationMeters(registry).stats(List.of("A.b", "A.idle"));

        assertThat(stats)
                .containsExactly(
                        new OperationMeters.OperationStats(
                                "A.b",
                                1000,
                                100,
                                100,
                                Map.of("SUCCESS", 900L, "TIMEOUT", 100L),
                                500.5,
                                500.0,
                                950.0,
                                990.0),
                        new OperationMeters.OperationStats("A.idle", 0, 0, 0, Map.of(), null, null, null, null));
    }
}
