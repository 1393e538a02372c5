package dev.nexus.dashboard;

import dev.nexus.actuator.NexusActuatorAutoConfiguration;
import dev.nexus.actuator.internal.ApiDescription;
import dev.nexus.actuator.internal.ArchitectureMap;
import dev.nexus.actuator.internal.OperationMeters;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.Listeners;
import dev.nexus.server.internal.NexusServerProperties;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.RequestBodies;
import dev.nexus.server.internal.socket.SocketUpgrader;
import dev.nexus.trace.internal.TraceBuffer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Sets up the probes, and the dashboard if it is enabled. */
@AutoConfiguration(after = NexusActuatorAutoConfiguration.class)
@ConditionalOnWebApplication
@EnableConfigurationProperties(NexusDashboardProperties.class)
public final class NexusDashboardAutoConfiguration {

    @Bean
    ReservedHandlers nexusReservedHandlers(
            ListableBeanFactory beans,
            ObjectProvider<Dashboard> dashboard,
            Listeners listeners,
            Environment environment) {
        return new ReservedHandlers(
                new Probes(beans),
                new UnitRoutes(listeners, environment, beans.getBeanProvider(TraceBuffer.class)),
                dashboard);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnBooleanProperty("nexus.dashboard.enabled")
    static final class Enabled {

        @Bean
        DashboardPort nexusDashboardPort(Environment environment, Listeners listeners) {
            return new DashboardPort(environment, listeners);
        }

        @Bean
        Guard nexusDashboardGuard(NexusDashboardProperties properties, HttpOrigins origins) {
            return new Guard(properties, origins);
        }

        @Bean
        Tester nexusDashboardTester(
                ApplicationContext context,
                DashboardPort port,
                Guard guard,
                ApiDescription api,
                AuthFacts auth,
                NexusServerProperties server) {
            return new Tester(context, port, guard, api, auth, server.routePrefix());
        }

        @Bean
        About nexusDashboardAbout(
                NexusDashboardProperties properties,
                Environment environment,
                Guard guard,
                TraceBuffer buffer,
                Tester tester) {
            return new About(properties, environment, guard, buffer, tester);
        }

        @Bean
        EventSocket nexusDashboardSocket(
                About about,
                TraceBuffer buffer,
                Catalog catalog,
                OperationMeters meters,
                ArchitectureMap map,
                Shutdown shutdown,
                SocketUpgrader upgrader) {
            return new EventSocket(
                    about.instance(), buffer, () -> new TrafficGauge(catalog, meters, map), shutdown, upgrader);
        }

        @Bean
        Dashboard nexusDashboard(
                DashboardPort port,
                Guard guard,
                EventSocket socket,
                Tester tester,
                RequestBodies bodies,
                ProblemResponses problems,
                ListableBeanFactory beans) {
            return new Dashboard(port, guard, new ApiRoutes(beans, bodies), socket, tester, problems);
        }
    }
}
