package dev.nexus.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

class MemoryBucketsTests {

    private static final int ROOM = 100;
    private static final BucketConfiguration TWO_A_MINUTE = shape(2, Duration.ofMinutes(1));

    private final AtomicLong now = new AtomicLong();
    private final TimeMeter clock = new TimeMeter() {
        @Override
        public long currentTimeNanos() {
            return now.get();
        }

        @Override
        public boolean isWallClockBased() {
            return false;
        }
    };
    private final MemoryBuckets buckets = new MemoryBuckets(ROOM, clock);

    private static BucketConfiguration shape(int limit, Duration period) {
        return BucketConfiguration.builder()
                .addLimit(bucket -> bucket.capacity(limit).refillGreedy(limit, period))
                .build();
    }

    private Duration take(String caller) {
        return buckets.take("limit", TWO_A_MINUTE, caller).block();
    }

    private long admitted(String caller, int calls) {
        return IntStream.range(0, calls).filter(call -> take(caller).isZero()).count();
    }

    private long flood(int callers) {
        return IntStream.range(0, callers)
                .filter(caller -> take("flood" + caller).isZero())
                .count();
    }

    private void pass(int seconds) {
        now.addAndGet(Duration.ofSeconds(seconds).toNanos());
    }

    @Test
    void allowanceComesBackEvenlyAndRefusalsCostNothing() {
        assertThat(admitted("ann", 10)).isEqualTo(2);
        pass(10);
        assertThat(take("ann")).isEqualTo(Duration.ofSeconds(20));
        pass(20);
        assertThat(admitted("ann", 10)).isEqualTo(1);
    }

    @Test
    void idleBucketGoesOnlyOnceItIsFullAgain() {
        admitted("light", 1);
        admitted("heavy", 2);

        pass(29);
        assertThat(buckets.size()).isEqualTo(2);
        pass(30);
        assertThat(buckets.size()).isEqualTo(1);
        pass(10);
        assertThat(buckets.size()).isZero();
    }

    @Test
    void bucketOutlivesEveryCallThatItHasNotYetEarnedBack() {
        BucketConfiguration fast = shape(100, Duration.ofSeconds(10));
        Random random = new Random(3);
        Bucket model = Bucket.builder()
                .addLimit(fast.getBandwidths()[0])
                .withCustomTimePrecision(clock)
                .build();
        for (int burst = 0; burst < 300; burst++) {
            now.addAndGet(Duration.ofMillis(random.nextInt(burst % 10 == 0 ? 15_000 : 2_000))
                    .toNanos());
            buckets.size();
            for (int call = random.nextInt(40); call > 0; call--) {
                assertThat(buckets.take("limit", fast, "ann").block().isZero()).isEqualTo(model.tryConsume(1));
            }
        }
    }

    @Test
    void floodNeitherGrowsTheTableNorRefillsABucketNorGoesUnlimited() {
        admitted("ann", 2);

        assertThat(flood(20_000)).isEqualTo(ROOM - 1 + 2 * MemoryBuckets.SHARED_BUCKETS);
        assertThat(buckets.size()).isEqualTo(ROOM + MemoryBuckets.SHARED_BUCKETS);
        assertThat(admitted("ann", 1)).isZero();
    }

    @Test
    void floodOnOneLimitLeavesAnotherItsSharedBuckets() {
        flood(20_000);

        assertThat(buckets.take("other", TWO_A_MINUTE, "ann").block()).isZero();
    }

    @Test
    void movingFromASharedBucketToAnOwnOneGainsNothing() {
        flood(ROOM);
        assertThat(admitted("late", 10)).isEqualTo(2);

        pass(40);
        assertThat(buckets.size()).isEqualTo(1);
        assertThat(admitted("late", 10)).isEqualTo(1);
        assertThat(buckets.size()).isEqualTo(2);
    }

    @Test
    void forgettingALimitLeavesTheOthers() {
        admitted("ann", 2);

        buckets.forget("other");
        assertThat(admitted("ann", 2)).isZero();
        buckets.forget("limit");
        assertThat(admitted("ann", 2)).isEqualTo(2);
    }

    @Test
    void racingThreadsTakeExactlyTheAllowance() {
        BucketConfiguration shape = shape(10_000, Duration.ofDays(1));

        Long admitted = Flux.range(0, 40_000)
                .parallel(8)
                .runOn(Schedulers.boundedElastic())
                .flatMap(call -> buckets.take("limit", shape, "all"))
                .filter(Duration::isZero)
                .sequential()
                .count()
                .block();

        assertThat(admitted).isEqualTo(10_000);
    }
}
