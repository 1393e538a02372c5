package dev.nexus.host.servlet;

import dev.nexus.host.servlet.container.NexusContainerAutoConfiguration;
import dev.nexus.server.internal.ReservedPaths;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.servlet.DispatcherServlet;

/** Serves the reserved paths on a separate management port, whose dispatcher inherits nothing of the application's. */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(DispatcherServlet.class)
@Import(NexusContainerAutoConfiguration.Arrivals.class)
final class ServletManagementContextConfiguration {

    @Bean
    ReservedMapping nexusReservedMapping(ObjectProvider<ReservedPaths> paths) {
        return new ReservedMapping(paths.getIfAvailable(() -> ReservedPaths.NONE));
    }

    @Bean
    MountedAdapter nexusHandlerAdapter() {
        return new MountedAdapter();
    }
}
