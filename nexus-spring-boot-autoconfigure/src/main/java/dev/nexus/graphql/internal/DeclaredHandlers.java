package dev.nexus.graphql.internal;

import dev.nexus.core.pipeline.Origin;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Spring for GraphQL's HTTP handlers, which belong to one web stack, and which an application may declare itself. */
public interface DeclaredHandlers {

    /** Tells whether the application has declared either handler in place of Boot's. */
    boolean exist();

    /** Answers with the handler for JSON, or else the one for events, and tells Nexus fields who is calling. */
    Mono<Void> handle(ServerWebExchange exchange, boolean json, Origin origin);

    /** Tells whether there is a bean of this type that is not Boot's. */
    static boolean declares(ConfigurableListableBeanFactory beans, Class<?> type) {
        return Stream.of(beans.getBeanNamesForType(type)).anyMatch(name -> {
            String factory = beans.containsBeanDefinition(name)
                    ? beans.getBeanDefinition(name).getFactoryBeanName()
                    : null;
            return factory == null || !factory.startsWith("org.springframework.boot.graphql.autoconfigure.");
        });
    }
}
