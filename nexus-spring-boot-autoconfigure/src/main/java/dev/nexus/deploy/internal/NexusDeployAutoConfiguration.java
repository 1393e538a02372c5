package dev.nexus.deploy.internal;

import dev.nexus.auth.NexusAuthAutoConfiguration;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogSource;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.catalog.WholeApplication;
import dev.nexus.core.json.WireMapper;
import dev.nexus.deploy.internal.calls.ModuleMethods;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.modules.Placement;
import dev.nexus.deploy.internal.modules.UnitsCheck;
import dev.nexus.deploy.internal.modules.WholeCatalog;
import dev.nexus.deploy.internal.peers.PeerRequests;
import dev.nexus.deploy.internal.peers.Peers;
import dev.nexus.pubsub.internal.RemoteSubscribers;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.ProblemResponses;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Sets up the unit that this process is, and the calls between modules. */
@AutoConfiguration(after = NexusAuthAutoConfiguration.class)
@ConditionalOnBean({HttpOrigins.class, AuthFacts.class})
@EnableConfigurationProperties(NexusDeployProperties.class)
public final class NexusDeployAutoConfiguration {

    @Bean
    static UnitBeans nexusUnitBeans(Environment environment) {
        return new UnitBeans(DeployFile.of(environment));
    }

    @Bean
    Placement nexusPlacement(UnitBeans beans) {
        return beans.placement();
    }

    @Bean
    WholeCatalog nexusWholeCatalog(
            Placement placement,
            WireMapper wire,
            ObjectProvider<SpecialParameter> specials,
            ObjectProvider<CatalogSource> sources) {
        return new WholeCatalog(
                placement,
                wire.mapper(),
                specials.orderedStream().toList(),
                sources.orderedStream().toList());
    }

    @Bean
    UnitsCheck nexusUnitsCheck(Placement placement, WholeCatalog whole, AuthFacts auth) {
        return new UnitsCheck(placement, whole, auth);
    }

    @Bean
    WholeApplication nexusWholeApplication(WholeCatalog whole, Catalog catalog) {
        return () -> whole.around(catalog);
    }

    @Bean
    RemoteSubscribers nexusRemoteSubscribers(WholeCatalog whole, Catalog catalog) {
        return () -> whole.remoteSubscribers(catalog);
    }

    @Bean
    Peers nexusPeers(Placement placement, Environment environment, ObjectProvider<ObservationRegistry> observations) {
        return new Peers(
                placement,
                environment.getProperty("spring.application.version"),
                observations.getIfUnique(() -> ObservationRegistry.NOOP));
    }

    @Bean
    @Lazy(false)
    ModuleMethods nexusModuleMethods(
            Placement placement, ConfigurableListableBeanFactory beans, Environment environment) {
        return new ModuleMethods(placement, beans, environment);
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(OnDeployFileCondition.class)
    static class WithFile {

        @Bean
        PeerRequests nexusPeerRequests(Placement placement, Environment environment, ProblemResponses problems) {
            return new PeerRequests(
                    placement.file().token(), environment.getProperty("spring.application.version"), problems);
        }
    }

    static final class OnDeployFileCondition extends SpringBootCondition {

        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return new ConditionOutcome(DeployFile.of(context.getEnvironment()).exists(), DeployFile.NAME);
        }
    }
}
