package dev.nexus.host.servlet.views;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.server.internal.Handover;
import dev.nexus.server.internal.ObservedRequest;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives the dashboard, traces and units what they need of Spring MVC. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
public final class NexusServletViewsAutoConfiguration {

    @Bean
    Handover nexusHandover(ApplicationContext context) {
        return new ServletHandover(context);
    }

    @Bean
    ObservedRequest.Reader nexusObservedRequests() {
        return ServletObservation::of;
    }

    /** Nexus's own routes get a unit's prefix from {@code nexus.server.route-prefix}. */
    @Bean
    WebMvcConfigurer nexusUnitPrefix(Environment environment) {
        String prefix = DeployFile.of(environment).prefix();
        return new WebMvcConfigurer() {
            @Override
            public void configurePathMatch(PathMatchConfigurer paths) {
                if (!prefix.isEmpty()) {
                    paths.addPathPrefix(prefix, DefinedBean::isApplicationClass);
                }
            }
        };
    }
}
