package dev.nexus.ratelimit;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.ratelimit.internal.BucketStore;
import io.github.bucket4j.TimeMeter;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up rate limits. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
@EnableConfigurationProperties(NexusRateLimitProperties.class)
public final class NexusRateLimitAutoConfiguration {

    @Bean
    DeclaredLimits nexusDeclaredLimits(NexusRateLimitProperties properties, ConfigurableListableBeanFactory beans) {
        return new DeclaredLimits(properties, beans);
    }

    @Bean
    @ConditionalOnMissingBean
    BucketStore nexusBucketStore(NexusRateLimitProperties properties) {
        return new MemoryBuckets(properties.maxBuckets(), TimeMeter.SYSTEM_NANOTIME);
    }

    @Bean
    Limiters nexusRateLimits(Catalog catalog, DeclaredLimits declared, BucketStore store) {
        return new Limiters(catalog, declared, store);
    }

    @Bean
    LimitSteps nexusAddressLimitSteps(Limiters limiters) {
        return LimitSteps.applicationByAddress(limiters);
    }

    @Bean
    LimitSteps nexusCallerLimitSteps(Limiters limiters) {
        return LimitSteps.applicationByCaller(limiters);
    }

    @Bean
    LimitSteps nexusOperationLimitSteps(Limiters limiters) {
        return LimitSteps.operations(limiters);
    }
}
