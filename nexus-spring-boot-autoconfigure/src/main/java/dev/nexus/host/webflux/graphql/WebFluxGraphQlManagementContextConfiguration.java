package dev.nexus.host.webflux.graphql;

import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Mono;

/**
 * Hides Boot's GraphQL endpoints from a separate management port, with beans of the same names. That port would inherit
 * them, and serve handlers there with no caller, client address or size limit.
 */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnBean(WebFluxHandlers.class)
final class WebFluxGraphQlManagementContextConfiguration {

    @Bean
    RouterFunction<ServerResponse> graphQlRouterFunction() {
        return request -> Mono.empty();
    }

    @Bean
    HandlerMapping graphQlWebSocketEndpoint() {
        return exchange -> Mono.empty();
    }
}
