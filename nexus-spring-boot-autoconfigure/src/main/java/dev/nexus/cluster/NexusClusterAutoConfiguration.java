package dev.nexus.cluster;

import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.cluster.internal.RedisRelay;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import io.lettuce.core.RedisClient;
import java.util.List;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;

/** Connects to Redis if {@code nexus.cluster.store} asks for it. */
@AutoConfiguration(
        after = NexusCoreAutoConfiguration.class,
        afterName = "org.springframework.boot.data.redis.autoconfigure.DataRedisAutoConfiguration")
@EnableConfigurationProperties(NexusClusterProperties.class)
public final class NexusClusterAutoConfiguration {

    @Bean
    CatalogCheck nexusClusterCheck(
            NexusClusterProperties properties, ListableBeanFactory beans, Environment environment) {
        return (catalog, problems) -> {
            if (properties.store() != NexusClusterProperties.Store.REDIS) {
                return;
            }
            if (beans.getBeanNamesForType(Relay.class, true, false).length == 0) {
                problems.add(
                        "nexus.cluster.store",
                        "It is redis, but there is no Lettuce connection to one.",
                        "Add the dependency spring-boot-starter-data-redis-reactive.");
            }
            if (!StringUtils.hasText(environment.getProperty("spring.application.name"))) {
                problems.add(
                        "spring.application.name",
                        "A cluster's keys carry the application's name, and it has none.",
                        "Set it, to the same in every replica and unit.");
            }
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(name = "nexus.cluster.store", havingValue = "redis")
    @ConditionalOnClass({LettuceConnectionFactory.class, RedisClient.class})
    @ConditionalOnBean(RedisConnectionFactory.class)
    static final class OnRedis {

        @Bean(initMethod = "open")
        RedisLink nexusRedisLink(
                RedisConnectionFactory factory, NexusClusterProperties properties, Environment environment) {
            if (!(factory instanceof LettuceConnectionFactory lettuce)
                    || !(lettuce.getRequiredNativeClient() instanceof RedisClient client)) {
                throw new WiringException(List.of(new WiringProblem(
                        "nexus.cluster.store",
                        "It needs Lettuce, and a single Redis or one behind Sentinel. Jedis and Redis Cluster are not supported.",
                        "Point spring.data.redis at such a server.")));
            }
            return new RedisLink(
                    client,
                    environment.getProperty("spring.application.name", ""),
                    lettuce.getDatabase(),
                    properties.timeout());
        }

        @Bean
        Relay nexusRelay(RedisLink link) {
            return new RedisRelay(link);
        }

        @Bean
        @ConditionalOnEnabledHealthIndicator("cluster")
        ReactiveHealthIndicator clusterHealthIndicator(RedisLink link) {
            return () -> Mono.fromSupplier(link::health);
        }
    }
}
