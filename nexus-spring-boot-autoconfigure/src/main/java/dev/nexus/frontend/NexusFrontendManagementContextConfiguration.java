package dev.nexus.frontend;

import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.context.annotation.Bean;
import org.springframework.web.reactive.HandlerMapping;
import reactor.core.publisher.Mono;

/** Hides the front end from a separate management port, with a bean of the same name as its mapping. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
final class NexusFrontendManagementContextConfiguration {

    @Bean
    HandlerMapping nexusFrontendMapping() {
        return exchange -> Mono.empty();
    }
}
