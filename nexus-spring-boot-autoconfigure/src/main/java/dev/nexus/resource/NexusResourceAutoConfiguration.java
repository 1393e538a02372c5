package dev.nexus.resource;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.WholeApplication;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.resource.internal.Architecture;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Sets up the list of resources and the architecture graph. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
@EnableConfigurationProperties(NexusResourceProperties.class)
public final class NexusResourceAutoConfiguration {

    @Bean
    KnownResources nexusKnownResources(ConfigurableListableBeanFactory beans) {
        return new KnownResources(beans);
    }

    @Bean
    BackingResources nexusBackingResources(
            KnownResources resources, BeanFactory beans, NexusResourceProperties properties) {
        return new HealthChecks(resources, new Indicators(beans), properties);
    }

    @Bean
    ReportedUses nexusResourceUsage(
            Catalog catalog, KnownResources resources, ObjectProvider<ObservationRegistry> observations) {
        return new ReportedUses(catalog, resources, observations.getIfUnique(() -> ObservationRegistry.NOOP));
    }

    @Bean
    Architecture nexusArchitecture(
            Catalog catalog,
            ObjectProvider<WholeApplication> whole,
            KnownResources resources,
            ReportedUses reported,
            ConfigurableListableBeanFactory beans) {
        return new ArchitectureReader(
                catalog, whole.getIfAvailable(() -> () -> catalog).catalog(), resources, reported, beans);
    }
}
