package dev.nexus.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;

class CacheLimitTests {

    @ParameterizedTest
    @ValueSource(ints = {10_000, 10_001})
    void cacheKeeps10000Entries(int count) {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(NexusCacheAutoConfiguration.class))
                .withPropertyValues("nexus.cache.enabled=true")
                .run(context -> {
                    Cache cache = Objects.requireNonNull(
                            context.getBean(CacheManager.class).getCache("pets"));

                    IntStream.range(0, count).forEach(key -> cache.put(key, "pet"));

                    assertThat(IntStream.range(0, count)
                                    .filter(key -> cache.get(key) != null)
                                    .count())
                            .isEqualTo(10_000);
                });
    }
}
