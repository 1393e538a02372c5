package dev.nexus.benchmarks.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class WarmUpTests {

    private final List<String> loads = new ArrayList<>();

    @Test
    void goesOnUntilTheRateStopsRising() throws Exception {
        assertThat(new WarmUp(10, 0, 60).run(List.of(rates(50, 100, 200, 190, 300, 305, 302)), 8))
                .isTrue();
        assertThat(loads).hasSize(7);
    }

    @Test
    void startsOnOneConnectionAndGivesUpAtItsLimit() throws Exception {
        assertThat(WarmUp.within(36).run(List.of(rates(900, 100, 200, 300)), 8)).isFalse();
        assertThat(loads).containsExactly("1 for 24 s", "8 for 5 s", "8 for 5 s", "8 for 2 s");
    }

    @Test
    void outlastsAnEarlyPlateauAndWaitsForBothSides() throws Exception {
        List<WarmUp.Load> sides = List.of(rates(100, 100, 100, 100, 100, 100), rates(50, 50, 50, 90, 90, 90));

        assertThat(new WarmUp(0, 20, 60).run(sides, 8)).isTrue();
        assertThat(loads).hasSize(12);
    }

    private WarmUp.Load rates(double... rates) {
        var remaining = Arrays.stream(rates).iterator();
        return (connections, seconds) -> {
            loads.add(connections + " for " + seconds + " s");
            return remaining.nextDouble();
        };
    }
}
