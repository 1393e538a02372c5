package dev.nexus.ratelimit.redis;

import dev.nexus.cluster.NexusClusterAutoConfiguration;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.ratelimit.NexusRateLimitAutoConfiguration;
import dev.nexus.ratelimit.RateLimits;
import dev.nexus.ratelimit.internal.BucketStore;
import io.lettuce.core.RedisClient;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** Puts Redis in front of a process's own buckets and overrides. */
@AutoConfiguration(after = {NexusClusterAutoConfiguration.class, NexusRateLimitAutoConfiguration.class})
@ConditionalOnClass({LettuceConnectionFactory.class, RedisClient.class})
@ConditionalOnBean({RedisLink.class, RateLimits.class})
public final class NexusRateLimitRedisAutoConfiguration {

    @Bean
    @Primary
    RedisBuckets nexusRedisBuckets(RedisLink link, @Qualifier("nexusBucketStore") BucketStore own) {
        return new RedisBuckets(link, own);
    }

    @Bean(initMethod = "follow")
    @Primary
    @Lazy(false)
    SharedLimits nexusSharedLimits(@Qualifier("nexusRateLimits") RateLimits own, RedisBuckets buckets, RedisLink link) {
        return new SharedLimits(own, buckets, link);
    }
}
