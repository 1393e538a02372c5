package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.common.KeyValue;
import io.micrometer.common.KeyValues;
import io.micrometer.observation.Observation;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SortedTagsContextTests {

    @Test
    void holdsTheSameTagsAsMicrometersContextAfterAnyChanges() {
        Random random = new Random(7);
        Observation.Context ours = new SortedTagsContext();
        Observation.Context usual = new Observation.Context();
        for (int step = 0; step < 500; step++) {
            String key = "key" + random.nextInt(6);
            KeyValue tag = KeyValue.of(key, "value" + step);
            KeyValues several = KeyValues.of(tag).and("key" + random.nextInt(6), "other" + step);
            int change = random.nextInt(4);
            for (Observation.Context context : List.of(ours, usual)) {
                switch (change) {
                    case 0 -> context.addLowCardinalityKeyValue(tag);
                    case 1 -> context.addLowCardinalityKeyValues(several);
                    case 2 -> context.removeLowCardinalityKeyValues(key);
                    default -> context.addHighCardinalityKeyValue(KeyValue.of("high", key));
                }
            }
            assertThat(ours.getLowCardinalityKeyValues()).isEqualTo(usual.getLowCardinalityKeyValues());
            assertThat(ours.getAllKeyValues()).isEqualTo(usual.getAllKeyValues());
            assertThat(ours.getLowCardinalityKeyValue(key)).isEqualTo(usual.getLowCardinalityKeyValue(key));
        }
    }
}
