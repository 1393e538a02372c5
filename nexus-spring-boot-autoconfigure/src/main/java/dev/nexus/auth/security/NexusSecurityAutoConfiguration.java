package dev.nexus.auth.security;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.server.WebFilterChainProxy;

/** Joins Spring Security's filter chains and its method security. */
@AutoConfiguration(
        after = NexusCoreAutoConfiguration.class,
        afterName = "org.springframework.boot.security.autoconfigure.web.reactive.ReactiveWebSecurityAutoConfiguration")
@ConditionalOnClass(Authentication.class)
public final class NexusSecurityAutoConfiguration {

    @Bean
    static DualInterceptors nexusDualInterceptors(ApplicationContext context) {
        return new DualInterceptors(context);
    }

    @Bean
    SecuredHandlers nexusSecuredHandlers(Catalog catalog, ConfigurableListableBeanFactory beans) {
        return new SecuredHandlers(catalog, beans);
    }

    @Bean
    SpecialParameter nexusPrincipalParameters(BeanFactory beans) {
        return new PrincipalParameters(beans);
    }

    @Bean
    RoleSteps nexusRoleSteps(BeanFactory beans) {
        return new RoleSteps(beans);
    }

    @Bean
    DenialSteps nexusDenialSteps(ConfigurableListableBeanFactory beans) {
        return new DenialSteps(beans);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(WebFilterChainProxy.class)
    @ConditionalOnBean(WebFilterChainProxy.class)
    static class FilterChains {

        @Bean
        FilterChainBridge nexusSecurityBridge(BeanFactory beans) {
            return new FilterChainBridge(beans);
        }
    }
}
