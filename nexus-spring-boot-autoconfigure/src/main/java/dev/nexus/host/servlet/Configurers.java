package dev.nexus.host.servlet;

import dev.nexus.server.internal.OwnResolversCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.CorsRegistry;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Asks the application's {@link WebMvcConfigurer}s what they give its controllers. */
record Configurers(BeanFactory beans) {

    Map<String, CorsConfiguration> corsRules() {
        Cors registry = new Cors();
        each(own -> own.addCorsMappings(registry));
        return registry.rules();
    }

    List<Object> interceptors() {
        Interceptors registry = new Interceptors();
        each(own -> own.addInterceptors(registry));
        return registry.all();
    }

    void addFormatters(FormatterRegistry registry) {
        each(own -> own.addFormatters(registry));
    }

    List<OwnResolversCheck.Resolver> resolvers() {
        List<HandlerMethodArgumentResolver> found = new ArrayList<>();
        each(own -> own.addArgumentResolvers(found));
        return found.stream()
                .map(resolver -> new OwnResolversCheck.Resolver(resolver.getClass(), resolver::supportsParameter))
                .toList();
    }

    private void each(Consumer<WebMvcConfigurer> question) {
        beans.getBeanProvider(WebMvcConfigurer.class).orderedStream().forEach(question);
    }

    private static final class Cors extends CorsRegistry {

        Map<String, CorsConfiguration> rules() {
            return getCorsConfigurations();
        }
    }

    private static final class Interceptors extends InterceptorRegistry {

        List<Object> all() {
            return getInterceptors();
        }
    }
}
