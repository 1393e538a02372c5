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
        assertThat(new WarmUp(10, 60).run(rates(50, 100, 200, 190, 300, 305, 302), 8))
                .isTrue();
        assertThat(loads).hasSize(7);
    }

    @Test
    void startsOnOneConnectionAndGivesUpAtItsLimit() throws Exception {
        assertThat(WarmUp.within(36).run(rates(900, 100, 200, 300), 8)).isFalse();
        assertThat(loads).containsExactly("1 for 24 s", "8 for 5 s", "8 for 5 s", "8 for 2 s");
    }

    private WarmUp.Load rates(double... rates) {
        var remaining = Arrays.stream(rates).iterator();
        return (connections, seconds) -> {
            loads.add(connections + " for " + seconds + " s");
            return remaining.nextDouble();
        };
    }
}
