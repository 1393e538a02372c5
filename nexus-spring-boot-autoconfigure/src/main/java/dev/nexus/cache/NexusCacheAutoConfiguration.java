package dev.nexus.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nexus.cache.internal.SharedCaches;
import dev.nexus.cluster.NexusClusterAutoConfiguration;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.resource.BackingResource;
import dev.nexus.resource.ResourceProvider;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.caffeine.CaffeineCacheManager;
import org.springframework.context.annotation.Bean;

/** Sets up the cache: Caffeine alone, or in front of Redis when the application is clustered. */
@AutoConfiguration(
        after = NexusClusterAutoConfiguration.class,
        beforeName = "org.springframework.boot.cache.autoconfigure.CacheAutoConfiguration")
@ConditionalOnBooleanProperty("nexus.cache.enabled")
@ConditionalOnMissingBean(CacheManager.class)
@EnableCaching
@EnableConfigurationProperties(NexusCacheProperties.class)
public final class NexusCacheAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean(Relay.class)
    CacheManager nexusCaches(NexusCacheProperties properties) {
        CaffeineCacheManager caches = new CaffeineCacheManager();
        caches.setCaffeine(Caffeine.newBuilder()
                .maximumSize(properties.maxSize())
                .expireAfterWrite(properties.ttl())
                // A method that is cached with sync = true must stay on its caller's thread, in its transaction.
                .executor(Runnable::run)
                .recordStats());
        caches.setAsyncCacheMode(true);
        return caches;
    }

    @Bean
    @ConditionalOnBean(Relay.class)
    CacheManager nexusSharedCaches(NexusCacheProperties properties, Relay relay, BeanFactory beans) {
        List<String> packages = AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of();
        return new SharedCaches(
                beans.getBean(RedisLink.class), relay, packages, properties.ttl(), properties.maxSize());
    }

    @Bean
    ResourceProvider nexusCacheResource(NexusCacheProperties properties, BeanFactory beans) {
        boolean shared = beans.containsBean("nexusSharedCaches");
        return () -> List.of(BackingResource.of("cache", BackingResource.Kind.CACHE)
                .withDescription(shared ? "Caffeine in front of Redis" : "Caffeine, in this process")
                .withDetail("ttl", properties.ttl())
                .withDetail("maxSize", properties.maxSize())
                .withHealthIndicator(shared ? "cluster" : "ping")
                .withBeans(shared ? "nexusSharedCaches" : "nexusCaches"));
    }
}
