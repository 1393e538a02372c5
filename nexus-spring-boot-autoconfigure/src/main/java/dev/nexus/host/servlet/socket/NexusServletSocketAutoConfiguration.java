package dev.nexus.host.servlet.socket;

import dev.nexus.server.internal.socket.SocketUpgrader;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.socket.WebSocketHandler;

/** Supplies sockets on a servlet container. It follows the host, since its check reads the mounted routes. */
@AutoConfiguration(afterName = "dev.nexus.host.servlet.NexusServletAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class NexusServletSocketAutoConfiguration {

    @Bean
    OpenSockets nexusOpenSockets(Environment environment) {
        return new OpenSockets(!"immediate".equalsIgnoreCase(environment.getProperty("server.shutdown")));
    }

    @Bean
    SocketUpgrader nexusSocketUpgrader(OpenSockets open) {
        return ClassUtils.isPresent(ContainerCheck.CONTAINER, getClass().getClassLoader())
                ? new ContainerUpgrader(open)
                : SocketUpgrader.NONE;
    }

    @Bean
    ContainerCheck nexusContainerCheck(WebApplicationContext context) {
        return new ContainerCheck(context);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({WebGraphQlInterceptor.class, WebSocketHandler.class})
    static class WithSpringsSockets {

        @Bean
        ServletGraphQlSockets nexusOwnSocketHandlers() {
            return new ServletGraphQlSockets();
        }
    }
}
