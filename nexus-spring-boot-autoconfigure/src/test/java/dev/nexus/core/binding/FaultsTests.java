package dev.nexus.core.binding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaultsTests {

    @Test
    void pathsThatAreCutToTheSameTextEachCountTowardsTheLimit() {
        Faults faults = new Faults();
        WirePath list = WirePath.ROOT.key("counts").key("k".repeat(40_000));
        for (int i = 0; i < Faults.MAX_PATHS; i++) {
            faults.unreadable(list.element(i), "must be an integer");
        }
        assertThat(faults.isFull()).isTrue();
        assertThat(faults.summary()).startsWith("counts.kkk").hasSizeLessThan(400);
    }
}
