package dev.nexus.server.internal;

import java.util.Map;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.reactive.config.CorsRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/**
 * The CORS rules that the application's {@link WebFluxConfigurer}s give its controllers. They hold for Nexus routes
 * too.
 */
public final class ApplicationCors extends CorsRegistry {

    private ApplicationCors() {}

    /** Returns the rules by path pattern. */
    public static Map<String, CorsConfiguration> of(BeanFactory beans) {
        ApplicationCors registry = new ApplicationCors();
        beans.getBeanProvider(WebFluxConfigurer.class)
                .orderedStream()
                .forEach(configurer -> configurer.addCorsMappings(registry));
        return registry.getCorsConfigurations();
    }
}
