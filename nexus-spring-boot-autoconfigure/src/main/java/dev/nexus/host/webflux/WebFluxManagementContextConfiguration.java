package dev.nexus.host.webflux;

import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerMapping;
import reactor.core.publisher.Mono;

/**
 * Keeps routes off a separate management port. Its context inherits each of the application's handler mappings, unless
 * it has a bean of the same name, which is also how controllers are kept off it.
 */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
final class WebFluxManagementContextConfiguration {

    @Bean
    HandlerMapping nexusRouteMapping() {
        return exchange -> Mono.empty();
    }
}
