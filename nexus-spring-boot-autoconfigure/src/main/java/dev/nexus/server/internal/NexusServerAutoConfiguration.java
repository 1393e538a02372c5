package dev.nexus.server.internal;

import dev.nexus.Transport;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;

/** Sets up what the HTTP transports share. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
@EnableConfigurationProperties({NexusServerProperties.class, NexusCorsProperties.class, ListenerProperties.class})
public final class NexusServerAutoConfiguration {

    @Bean
    SpecialParameter nexusExchangeParameter() {
        return SpecialParameter.supplied(HttpOrigin.SUPPLIED.keySet(), Transport.REST, Transport.SSE);
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnMissingBean(Host.class)
    CatalogCheck nexusServletCheck() {
        return (catalog, problems) -> problems.add(
                "spring.main.web-application-type",
                "This is a servlet application without Spring MVC, on which Nexus runs there.",
                "Add spring-boot-starter-webmvc, or set spring.main.web-application-type=reactive.");
    }

    @Bean
    @ConditionalOnMissingBean
    Host nexusHost() {
        return Host.NONE;
    }

    @Bean
    RequestBodies nexusRequestBodies(NexusServerProperties properties) {
        return new RequestBodies(properties);
    }

    @Bean
    HttpOrigins nexusHttpOrigins(
            Host host,
            NexusServerProperties properties,
            Environment environment,
            ObjectProvider<Authenticator> authenticator) {
        return new HttpOrigins(
                host,
                new ClientAddresses(host, properties, environment),
                SingletonSupplier.of(() -> authenticator.getIfAvailable(() -> Authenticator.NONE)));
    }

    @Bean
    CatalogCheck nexusProxiesCheck(NexusServerProperties properties) {
        return (catalog, problems) -> ClientAddresses.check(properties, problems);
    }

    @Bean(destroyMethod = "stop")
    Listeners nexusListeners(Host host, ListenerProperties properties, Environment environment, BeanFactory beans) {
        return new Listeners(host, properties, environment, beans);
    }

    @Bean
    CatalogCheck nexusListenersCheck(Listeners listeners) {
        return (catalog, problems) -> listeners.check(problems);
    }

    @Bean
    CatalogCheck nexusCorsCheck(NexusCorsProperties cors) {
        return (catalog, problems) -> cors.check(problems);
    }

    @Bean
    ProblemResponses nexusProblemResponses(Failures failures, Host host) {
        return new ProblemResponses(failures, host);
    }

    @Bean
    Routes nexusRoutes(
            ListableBeanFactory beans,
            NexusServerProperties properties,
            NexusCorsProperties cors,
            ProblemResponses problems) {
        return new Routes(beans, properties, cors, problems);
    }

    @Bean
    RouteDescriptions nexusRouteDescriptions() {
        return new RouteDescriptions();
    }
}
