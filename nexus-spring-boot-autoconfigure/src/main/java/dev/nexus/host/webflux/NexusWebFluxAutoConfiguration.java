package dev.nexus.host.webflux;

import dev.nexus.core.binding.ControllerFormats;
import dev.nexus.core.binding.TextFormats;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.ListenerOpener;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.OwnResolversCheck;
import dev.nexus.server.internal.ReservedPaths;
import dev.nexus.server.internal.Routes;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.webflux.autoconfigure.WebHttpHandlerBuilderCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** Mounts the routes on WebFlux. */
@AutoConfiguration(before = NexusServerAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
public final class NexusWebFluxAutoConfiguration {

    @Bean
    Host nexusHost() {
        return new WebFluxHost();
    }

    @Bean
    RouteMapping nexusRouteMapping(Routes routes, BeanFactory beans) {
        return new RouteMapping(routes, beans);
    }

    @Bean
    WebHttpHandlerBuilderCustomizer nexusDirectRoutes(RouteMapping routes) {
        return builder -> builder.filter(new DirectRoutes(routes));
    }

    @Bean
    ReservedMapping nexusReservedMapping(ObjectProvider<ReservedPaths> paths) {
        return new ReservedMapping(paths.getIfAvailable(() -> ReservedPaths.NONE));
    }

    @Bean
    ListenerOpener nexusListenerOpener(BeanFactory beans) {
        return new WebFluxListeners(beans);
    }

    @Bean
    @Lazy
    TextFormats nexusTextFormats(ApplicationContext context) {
        return ControllerFormats.of(
                context,
                "webFluxConversionService",
                "spring.webflux.format",
                new Configurers(context)::addFormatters,
                UnaryOperator.identity());
    }

    @Bean
    OwnResolversCheck nexusOwnResolversCheck(Catalog catalog, BeanFactory beans) {
        return new OwnResolversCheck(catalog, new Configurers(beans)::resolvers);
    }
}
