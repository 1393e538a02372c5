package dev.nexus.server;

import dev.nexus.Transport;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.web.server.ServerWebExchange;

/** Sets up what the HTTP transports share. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
@EnableConfigurationProperties(NexusServerProperties.class)
public final class NexusServerAutoConfiguration {

    @Bean
    SpecialParameter nexusExchangeParameter() {
        return SpecialParameter.supplied(ServerWebExchange.class, Transport.REST, Transport.SSE);
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    CatalogCheck nexusServletCheck() {
        return (catalog, problems) -> problems.add(
                "spring.main.web-application-type",
                "This is a servlet application, and Nexus runs on Spring WebFlux.",
                "Remove spring-boot-starter-webmvc (or spring-boot-starter-web), or set spring.main.web-application-type=reactive.");
    }

    @Bean
    RequestBodies nexusRequestBodies(NexusServerProperties properties) {
        return new RequestBodies(properties);
    }

    @Bean
    HttpOrigins nexusHttpOrigins() {
        return new HttpOrigins(new ClientAddresses());
    }

    @Bean
    ProblemResponses nexusProblemResponses(Failures failures) {
        return new ProblemResponses(failures);
    }

    @Bean
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    RouteMapping nexusRouteMapping(
            ListableBeanFactory beans, NexusServerProperties properties, ProblemResponses problems) {
        return new RouteMapping(beans, properties, problems);
    }

    @Bean
    RouteDescriptions nexusRouteDescriptions() {
        return new RouteDescriptions();
    }
}
