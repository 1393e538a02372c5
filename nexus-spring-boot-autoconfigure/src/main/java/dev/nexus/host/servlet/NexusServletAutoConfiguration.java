package dev.nexus.host.servlet;

import dev.nexus.Transport;
import dev.nexus.core.binding.ControllerFormats;
import dev.nexus.core.binding.TextFormats;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.OwnResolversCheck;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.ReservedPaths;
import dev.nexus.server.internal.Routes;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.DispatcherServlet;

/** Mounts the routes on Spring MVC. */
@AutoConfiguration(before = NexusServerAutoConfiguration.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
public final class NexusServletAutoConfiguration {

    @Bean
    Host nexusHost() {
        return new ServletHost();
    }

    @Bean
    RouteMapping nexusRouteMapping(Routes routes) {
        return new RouteMapping(routes);
    }

    @Bean
    ReservedMapping nexusReservedMapping(ObjectProvider<ReservedPaths> paths) {
        return new ReservedMapping(paths.getIfAvailable(() -> ReservedPaths.NONE));
    }

    @Bean
    MountedAdapter nexusHandlerAdapter() {
        return new MountedAdapter();
    }

    @Bean
    MultipartRefusals nexusMultipartRefusals(RouteMapping routes, ProblemResponses problems) {
        return new MultipartRefusals(routes, problems);
    }

    @Bean
    SpecialParameter nexusServletParameters() {
        return SpecialParameter.supplied(ServletHost.SUPPLIED.keySet(), Transport.REST, Transport.SSE);
    }

    @Bean
    SpecialParameter nexusMultipartFileParameter() {
        return SpecialParameter.upload(MultipartFile.class);
    }

    @Bean
    @Lazy
    TextFormats nexusTextFormats(ApplicationContext context) {
        return ControllerFormats.of(
                context,
                "mvcConversionService",
                "spring.mvc.format",
                new Configurers(context)::addFormatters,
                ServletHost::decodeCookie);
    }

    @Bean
    OwnResolversCheck nexusOwnResolversCheck(Catalog catalog, BeanFactory beans) {
        return new OwnResolversCheck(catalog, new Configurers(beans)::resolvers);
    }
}
