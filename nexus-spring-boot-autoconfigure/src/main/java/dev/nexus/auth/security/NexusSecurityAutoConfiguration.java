package dev.nexus.auth.security;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.core.Authentication;

/** Joins Spring Security's method security. Each host joins its own kind of filter chain. */
@AutoConfiguration(after = NexusCoreAutoConfiguration.class)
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
}
