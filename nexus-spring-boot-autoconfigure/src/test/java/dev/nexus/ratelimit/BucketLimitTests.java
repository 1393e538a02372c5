package dev.nexus.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BucketLimitTests {

    private static final BucketConfiguration ONE_A_DAY = BucketConfiguration.builder()
            .addLimit(bucket -> bucket.capacity(1).refillGreedy(1, Duration.ofDays(1)))
            .build();

    private final MemoryBuckets buckets = new MemoryBuckets(1000, TimeMeter.SYSTEM_NANOTIME);

    @Test
    void callersHaveTheirOwnBucketsUntilTheTableIsFullAndThenShare256() {
        assertThat(admitted("early", 1000)).isEqualTo(1000);
        assertThat(admitted("late", 10_000)).isEqualTo(256);
    }

    private long admitted(String name, int callers) {
        return IntStream.range(0, callers)
                .mapToObj(i -> buckets.take("limit", ONE_A_DAY, name + i).block())
                .filter(Duration.ZERO::equals)
                .count();
    }
}
