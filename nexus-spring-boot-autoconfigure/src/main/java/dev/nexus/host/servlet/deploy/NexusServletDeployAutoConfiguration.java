package dev.nexus.host.servlet.deploy;

import dev.nexus.deploy.internal.calls.RequestCallers;
import dev.nexus.deploy.internal.peers.PeerRequests;
import jakarta.servlet.Filter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.DispatcherServlet;

/** Registers the filters that this unit needs, if any. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
public final class NexusServletDeployAutoConfiguration {

    @Bean
    FilterRegistrationBean<Filter> nexusPeerFilter(ObjectProvider<PeerRequests> peers) {
        return registration(peers.getIfAvailable(), PeerFilter::new);
    }

    @Bean
    FilterRegistrationBean<Filter> nexusCallerFilter(ObjectProvider<RequestCallers> callers) {
        return registration(callers.getIfAvailable(), CallerFilter::new);
    }

    /** Whether there are calls between modules is known too late for a condition. */
    private static <T extends Ordered> FilterRegistrationBean<Filter> registration(
            @Nullable T bean, Function<T, Filter> adapter) {
        if (bean == null) {
            FilterRegistrationBean<Filter> none =
                    new FilterRegistrationBean<>((request, response, chain) -> chain.doFilter(request, response));
            none.setEnabled(false);
            return none;
        }
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(adapter.apply(bean));
        registration.setOrder(bean.getOrder());
        return registration;
    }
}
