package dev.nexus.host.webflux.views;

import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerMapping;
import reactor.core.publisher.Mono;

/** Hides the front end from a separate management port, with a bean of the same name as its mapping. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
final class WebFluxViewsManagementContextConfiguration {

    @Bean
    HandlerMapping nexusFrontendMapping() {
        return exchange -> Mono.empty();
    }
}
