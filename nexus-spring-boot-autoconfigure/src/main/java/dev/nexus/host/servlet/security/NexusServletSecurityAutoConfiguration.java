package dev.nexus.host.servlet.security;

import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.security.internal.DispatchedRequests;
import dev.nexus.server.internal.BasePath;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Joins Spring Security's servlet filter chains. */
@AutoConfiguration(
        afterName = "org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass({SecurityFilterChain.class, DispatcherServlet.class})
@ConditionalOnBean(name = "springSecurityFilterChain")
public final class NexusServletSecurityAutoConfiguration {

    @Bean
    FilterChainBridge nexusSecurityBridge(WebApplicationContext context) {
        return new FilterChainBridge(context);
    }

    @Bean
    MappedInterceptor nexusAsyncDispatches() {
        return new MappedInterceptor(null, new AsyncDispatches());
    }

    @Bean
    DispatchedRequests nexusDispatchedRequests() {
        return (request, test) -> {
            ServerWebExchange exchange = ServletExchange.of(request);
            return test.test(exchange) && isForDispatcher(request, exchange);
        };
    }

    /** Another servlet may have the same path below its own. */
    private static boolean isForDispatcher(HttpServletRequest request, ServerWebExchange exchange) {
        ApplicationContext context = exchange.getApplicationContext();
        DispatcherServletPath path = context == null
                ? null
                : context.getBeanProvider(DispatcherServletPath.class).getIfAvailable();
        return BasePath.of(exchange.getRequest().getPath())
                .equals(request.getContextPath() + (path == null ? "" : path.getPrefix()));
    }
}
