package dev.nexus.host.webflux.security;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.security.web.server.WebFilterChainProxy;

/** Joins Spring Security's reactive filter chains. */
@AutoConfiguration(
        afterName = "org.springframework.boot.security.autoconfigure.web.reactive.ReactiveWebSecurityAutoConfiguration")
@ConditionalOnClass(WebFilterChainProxy.class)
@ConditionalOnBean(WebFilterChainProxy.class)
@Conditional(NexusWebFluxSecurityAutoConfiguration.NotOnServlets.class)
public final class NexusWebFluxSecurityAutoConfiguration {

    @Bean
    FilterChainBridge nexusSecurityBridge(BeanFactory beans) {
        return new FilterChainBridge(beans);
    }

    /** A servlet container never runs these chains, but an application with no web server may have them for gRPC. */
    static final class NotOnServlets extends NoneNestedConditions {

        NotOnServlets() {
            super(ConfigurationPhase.PARSE_CONFIGURATION);
        }

        @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
        static final class Servlets {}
    }
}
