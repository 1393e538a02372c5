package dev.nexus.host.webflux;

import dev.nexus.server.internal.OwnResolversCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.reactive.config.CorsRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;

/** Asks the application's {@link WebFluxConfigurer}s what they give its controllers. */
record Configurers(BeanFactory beans) {

    Map<String, CorsConfiguration> corsRules() {
        Cors registry = new Cors();
        each(own -> own.addCorsMappings(registry));
        return registry.rules();
    }

    void addFormatters(FormatterRegistry registry) {
        each(own -> own.addFormatters(registry));
    }

    List<OwnResolversCheck.Resolver> resolvers() {
        List<OwnResolversCheck.Resolver> found = new ArrayList<>();
        ArgumentResolverConfigurer collector = new ArgumentResolverConfigurer() {
            @Override
            public void addCustomResolver(HandlerMethodArgumentResolver... resolvers) {
                for (HandlerMethodArgumentResolver resolver : resolvers) {
                    found.add(new OwnResolversCheck.Resolver(resolver.getClass(), resolver::supportsParameter));
                }
            }
        };
        each(own -> own.configureArgumentResolvers(collector));
        return found;
    }

    private void each(Consumer<WebFluxConfigurer> question) {
        beans.getBeanProvider(WebFluxConfigurer.class).orderedStream().forEach(question);
    }

    private static final class Cors extends CorsRegistry {

        Map<String, CorsConfiguration> rules() {
            return getCorsConfigurations();
        }
    }
}
