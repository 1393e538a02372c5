package dev.nexus.host.webflux.socket;

import dev.nexus.graphql.internal.OwnSocketHandlers;
import dev.nexus.server.internal.socket.SocketUpgrader;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.graphql.server.webflux.GraphQlWebSocketHandler;

/** Supplies sockets on WebFlux. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
public final class NexusWebFluxSocketAutoConfiguration {

    @Bean
    SocketUpgrader nexusSocketUpgrader() {
        return new WebFluxUpgrader();
    }

    @Bean
    NettyCheck nexusNettyCheck(ListableBeanFactory beans) {
        return new NettyCheck(beans);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(GraphQlWebSocketHandler.class)
    static class WithGraphQl {

        @Bean
        OwnSocketHandlers nexusOwnSocketHandlers() {
            return new WebFluxGraphQlSockets();
        }
    }
}
