package dev.nexus.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nexus.cache.NexusCacheAutoConfiguration;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.jobs.redis.NexusJobsRedisAutoConfiguration;
import dev.nexus.ratelimit.NexusRateLimitAutoConfiguration;
import dev.nexus.ratelimit.redis.NexusRateLimitRedisAutoConfiguration;
import dev.nexus.resource.BackingResource;
import dev.nexus.resource.ResourceProvider;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.cache.CacheManager;
import org.springframework.cache.support.NoOpCacheManager;

@NullUnmarked
class ClusterWiringTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusClusterAutoConfiguration.class,
                    NexusRateLimitAutoConfiguration.class,
                    NexusRateLimitRedisAutoConfiguration.class,
                    NexusJobsRedisAutoConfiguration.class,
                    NexusCacheAutoConfiguration.class))
            .withClassLoader(new FilteredClassLoader("io.lettuce", "org.springframework.data.redis"))
            .withBean(Plaza.Prices.class);

    @Test
    void byDefaultNothingIsSharedOrCached() {
        runner.run(context -> assertThat(context).doesNotHaveBean(Relay.class).doesNotHaveBean(CacheManager.class));
    }

    @Test
    void redisNeedsItsStarterAndAName() {
        runner.withPropertyValues("nexus.cluster.store=redis")
                .run(context -> assertThat(context.getStartupFailure())
                        .rootCause()
                        .hasMessageContainingAll("spring-boot-starter-data-redis-reactive", "spring.application.name"));
    }

    @Test
    void cacheWorksWithoutRedisOnPlainAndReactiveMethods() {
        Plaza.PRICES.put("yam", 1);
        runner.withPropertyValues("nexus.cache.enabled=true").run(context -> {
            Plaza.Prices prices = context.getBean(Plaza.Prices.class);
            assertThat(prices.of("yam", 1)).isSameAs(prices.of("yam", 1));
            assertThat(context.getBean(CacheManager.class).getCache("threads").get("key", Thread::currentThread))
                    .isSameAs(Thread.currentThread());
            assertThat(prices.cents("yam").block()).isOne();
            Plaza.PRICES.put("yam", 2);
            assertThat(prices.cents("yam").block()).isOne();
            assertThat(context.getBean(ResourceProvider.class).resources())
                    .extracting(BackingResource::name, BackingResource::kind)
                    .containsExactly(tuple("cache", BackingResource.Kind.CACHE));
        });
    }

    @Test
    void cacheBacksOffForTheApplicationsOwn() {
        runner.withPropertyValues("nexus.cache.enabled=true")
                .withBean(CacheManager.class, NoOpCacheManager::new)
                .run(context ->
                        assertThat(context).hasSingleBean(CacheManager.class).doesNotHaveBean(ResourceProvider.class));
    }
}
