package dev.nexus.host.servlet;

import dev.nexus.frontend.NexusFrontendAutoConfiguration;
import dev.nexus.frontend.internal.Frontend;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.DispatcherServlet;

/** Mounts the front end on Spring MVC. */
@AutoConfiguration(after = NexusFrontendAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnBean(Frontend.class)
public final class NexusServletFrontendAutoConfiguration {

    @Bean
    FrontendMapping nexusFrontendMapping(Frontend frontend, ApplicationContext context) {
        return new FrontendMapping(frontend, context);
    }
}
