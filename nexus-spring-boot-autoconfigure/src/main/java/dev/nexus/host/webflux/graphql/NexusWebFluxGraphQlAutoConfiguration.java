package dev.nexus.host.webflux.graphql;

import dev.nexus.graphql.NexusGraphQlAutoConfiguration;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;

/** Lets GraphQL use the handlers of a WebFlux application. Its order keeps it from pulling GraphQL's forward. */
@AutoConfiguration(after = NexusGraphQlAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnBean(name = "nexusGraphQlSchemas")
public final class NexusWebFluxGraphQlAutoConfiguration {

    @Bean
    WebFluxHandlers nexusGraphQlDeclaredHandlers(ConfigurableListableBeanFactory beans) {
        return new WebFluxHandlers(beans);
    }
}
