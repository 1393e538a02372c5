package dev.nexus.jobs.redis;

import dev.nexus.cluster.NexusClusterAutoConfiguration;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.jobs.NexusJobsAutoConfiguration;
import dev.nexus.jobs.internal.CronStore;
import io.lettuce.core.RedisClient;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;

/** Keeps the crons' state in Redis when the application is clustered. */
@AutoConfiguration(after = NexusClusterAutoConfiguration.class, before = NexusJobsAutoConfiguration.class)
@ConditionalOnClass({LettuceConnectionFactory.class, RedisClient.class})
@ConditionalOnBean(RedisLink.class)
public final class NexusJobsRedisAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    CronStore nexusRedisCronStore(RedisLink link) {
        return new RedisCronStore(link);
    }
}
