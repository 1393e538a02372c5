package dev.nexus.graphql;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.binding.Wording;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.json.WireMapper;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.graphql.internal.engine.SchemaInstaller;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.NexusServerProperties;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.RequestBodies;
import dev.nexus.server.internal.RouteSource;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.graphql.autoconfigure.GraphQlAutoConfiguration;
import org.springframework.boot.graphql.autoconfigure.GraphQlCorsProperties;
import org.springframework.boot.graphql.autoconfigure.GraphQlProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

/**
 * Serves GraphQL handlers. It joins the schema that Boot builds, so it comes just before Boot's configuration, and
 * after as many others as it can, whose beans may have handlers.
 */
@AutoConfiguration(
        after = {NexusCoreAutoConfiguration.class, NexusServerAutoConfiguration.class},
        before = GraphQlAutoConfiguration.class)
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnWebApplication
@ConditionalOnClass(GraphQlAutoConfiguration.class)
public final class NexusGraphQlAutoConfiguration {

    @Bean
    static CatalogCheck nexusGraphQlCheck(ListableBeanFactory beans) {
        return new GraphQlCheck(beans.getBeanNamesForType(SchemaInstallers.class, false, false).length > 0);
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(OnGraphQlUseCondition.class)
    @EnableConfigurationProperties({NexusGraphQlProperties.class, GraphQlProperties.class, GraphQlCorsProperties.class})
    static class Serving {

        @Bean
        SchemaInstallers nexusGraphQlSchemas(
                Catalog catalog,
                Pipelines pipelines,
                Failures failures,
                Wording wording,
                WireMapper wire,
                NexusGraphQlProperties properties) {
            return new SchemaInstallers(
                    catalog,
                    new SchemaInstaller.Settings(
                            pipelines,
                            failures,
                            wording,
                            wire.mapper(),
                            properties.limits(),
                            properties.documentCacheSize()));
        }

        @Bean
        Endpoints nexusGraphQlEndpoints(
                RequestBodies bodies,
                JsonInput input,
                WireMapper wire,
                HttpOrigins origins,
                Failures failures,
                ProblemResponses problems,
                Shutdown shutdown,
                NexusServerProperties server,
                NexusGraphQlProperties limits,
                GraphQlProperties boot,
                GraphQlCorsProperties cors) {
            return new Endpoints(
                    bodies,
                    new GraphQlJson(input, wire.mapper()),
                    origins,
                    failures,
                    problems,
                    shutdown,
                    server,
                    limits,
                    boot,
                    Endpoints.corsOf(cors));
        }

        @Bean
        RouteSource nexusGraphQlRoutes(
                SchemaInstallers schemas, Endpoints endpoints, ConfigurableListableBeanFactory beans) {
            return new GraphQlRoutes(schemas, endpoints, new ApplicationGraphQl(beans));
        }
    }
}
