package dev.nexus.host.servlet.graphql;

import dev.nexus.graphql.NexusGraphQlAutoConfiguration;
import dev.nexus.graphql.internal.DeclaredHandlers;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;

/** Lets GraphQL use the handlers of a Spring MVC application. Its order keeps it from pulling GraphQL's forward. */
@AutoConfiguration(after = NexusGraphQlAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnBean(name = "nexusGraphQlSchemas")
public final class NexusServletGraphQlAutoConfiguration {

    @Bean
    DeclaredHandlers nexusGraphQlDeclaredHandlers(ConfigurableListableBeanFactory beans) {
        return new ServletHandlers(beans);
    }
}
