package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.deploy.internal.NexusDeployAutoConfiguration;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.deploy.internal.modules.UnitsCheck;
import dev.nexus.deploy.internal.modules.WholeCatalog;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.ConfigurableEnvironment;

/** Sets up the deploy manifest. */
@AutoConfiguration(after = NexusDeployAutoConfiguration.class)
@ConditionalOnBean(Placement.class)
public final class NexusManifestAutoConfiguration {

    @Bean
    DeclarationsCheck nexusDeclarationsCheck(Placement placement) {
        return new DeclarationsCheck(placement.beans());
    }

    @Bean
    AllUnits nexusAllUnits(
            ConfigurableEnvironment environment,
            Placement placement,
            Catalog catalog,
            WholeCatalog whole,
            UnitsCheck check,
            ObjectProvider<Relaunch> relaunch) {
        return new AllUnits(environment, placement, catalog, whole, check, relaunch);
    }
}
