package dev.nexus.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nexus.AsRest;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.ratelimit.RateLimit.Per;
import dev.nexus.ratelimit.internal.BucketStore;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;

class NexusRateLimitAutoConfigurationTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusRateLimitAutoConfiguration.class));

    @Test
    void nothingIsLimitedByDefault() {
        runner.run(
                context -> assertThat(context.getBean(RateLimits.class).list()).isEmpty());
    }

    @Test
    void propertiesDeclareTheAppWideLimit() {
        Limit declared = new Limit(100, Duration.ofSeconds(10), 20, Per.IP);

        runner.withPropertyValues(
                        "nexus.rate-limit.limit=100",
                        "nexus.rate-limit.period=10",
                        "nexus.rate-limit.burst=20",
                        "nexus.rate-limit.per=ip")
                .run(context -> assertThat(context.getBean(RateLimits.class).list())
                        .containsExactly(new RateLimits.Entry(RateLimits.APPLICATION, declared, declared, false)));
    }

    @Test
    void nearestAnnotationWins() {
        runner.withBean(Child.class)
                .run(context -> assertThat(context.getBean(RateLimits.class).list())
                        .extracting(RateLimits.Entry::name, RateLimits.Entry::effective)
                        .containsExactly(
                                tuple("Child.inherited", Limit.of(3, Duration.ofMinutes(1))),
                                tuple("Child.one", Limit.of(2, Duration.ofMinutes(1))),
                                tuple("Child.redeclared", Limit.of(5, Duration.ofSeconds(30))),
                                tuple("Child.two", Limit.of(2, Duration.ofMinutes(1)))));
    }

    @Test
    void anotherStoreReplacesTheOneInMemory() {
        BucketStore other = new MemoryBuckets(1, TimeMeter.SYSTEM_NANOTIME);

        runner.withBean(BucketStore.class, () -> other)
                .run(context -> assertThat(context.getBean(BucketStore.class)).isSameAs(other));
    }

    @Test
    void unusableLimitsStopStartUpTogether() {
        runner.withBean(Wrong.class)
                .withPropertyValues("nexus.rate-limit.limit=-7", "nexus.rate-limit.max-buckets=0")
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(WiringException.class)
                        .hasMessageContainingAll(
                                "The limit is -7",
                                "nexus.rate-limit.max-buckets",
                                "Wrong.none",
                                "The limit is 0",
                                "The burst is -1",
                                "'soon' is not a duration",
                                "from 1ms to 365d",
                                "per nanosecond",
                                "Wrong.stray",
                                "would never apply"));
    }

    @Test
    void burstWithoutALimitStopsStartUp() {
        runner.withPropertyValues("nexus.rate-limit.burst=5")
                .run(context ->
                        assertThat(context).getFailure().rootCause().hasMessageContaining("no effect without a limit"));
    }

    @RateLimit(limit = 1)
    static class Parent {

        @AsRest("GET /inherited")
        @RateLimit(limit = 3)
        public void inherited() {}

        @AsRest("GET /redeclared")
        @RateLimit(limit = 4)
        public void redeclared() {}
    }

    @RateLimit(limit = 2)
    static class Child extends Parent {

        @AsRest("GET /one")
        public void one() {}

        @AsRest("GET /two")
        public void two() {}

        @Override
        @RateLimit(limit = 5, period = "30")
        public void redeclared() {}
    }

    static class Wrong {

        @AsRest("GET /none")
        @RateLimit(limit = 0, burst = -1)
        public void none() {}

        @AsRest("GET /vague")
        @RateLimit(limit = 1, period = "soon")
        public void vague() {}

        @AsRest("GET /instant")
        @RateLimit(limit = 1, period = "0s")
        public void instant() {}

        @AsRest("GET /fast")
        @RateLimit(limit = 2_000_000, period = "1ms")
        public void fast() {}

        @RateLimit(limit = 1)
        public void stray() {}
    }
}
