package dev.nexus.host.webflux.views;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.frontend.NexusFrontendAutoConfiguration;
import dev.nexus.frontend.internal.Frontend;
import dev.nexus.server.internal.Handover;
import dev.nexus.server.internal.ObservedRequest;
import dev.nexus.server.internal.ServerLoops;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.config.PathMatchConfigurer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import reactor.util.context.Context;

/** Gives the front end, the dashboard, traces, units and gRPC what they need of WebFlux. */
@AutoConfiguration(after = NexusFrontendAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
public final class NexusWebFluxViewsAutoConfiguration {

    @Bean
    @ConditionalOnBean(Frontend.class)
    FrontendMapping nexusFrontendMapping(Frontend frontend, ApplicationContext context) {
        return new FrontendMapping(frontend, context.getBeanProvider(HandlerMapping.class));
    }

    @Bean
    Handover nexusHandover(BeanFactory beans) {
        Supplier<HttpHandler> application = SingletonSupplier.of(() -> beans.getBean(HttpHandler.class));
        return (exchange, request) ->
                application.get().handle(request, exchange.getResponse()).contextWrite(viewers -> Context.empty());
    }

    @Bean
    ObservedRequest.Reader nexusObservedRequests() {
        return ReactiveObservation::of;
    }

    /** Nexus's own routes get a unit's prefix from {@code nexus.server.route-prefix}. */
    @Bean
    WebFluxConfigurer nexusUnitPrefix(Environment environment) {
        String prefix = DeployFile.of(environment).prefix();
        return new WebFluxConfigurer() {
            @Override
            public void configurePathMatching(PathMatchConfigurer paths) {
                if (!prefix.isEmpty()) {
                    paths.addPathPrefix(prefix, DefinedBean::isApplicationClass);
                }
            }
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "reactor.netty.resources.LoopResources")
    static class OnReactorNetty {

        @Bean
        ServerLoops nexusServerLoops(ObjectProvider<ReactorResourceFactory> resources) {
            return new ReactorNettyLoops(resources);
        }
    }
}
