package dev.nexus.frontend;

import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.frontend.internal.Frontend;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.NexusServerProperties;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.web.WebProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;

/** Serves the front end at {@code nexus.frontend.location}. */
@AutoConfiguration(after = NexusServerAutoConfiguration.class)
@ConditionalOnProperty("nexus.frontend.location")
@ConditionalOnWebApplication
@Conditional(OnFrontendUnitCondition.class)
@EnableConfigurationProperties({NexusFrontendProperties.class, NexusServerProperties.class})
public final class NexusFrontendAutoConfiguration {

    /** The folder is checked here and not with the catalog, which a build reads before the front end exists. */
    @Bean
    Frontend nexusFrontend(
            NexusFrontendProperties frontend,
            NexusServerProperties server,
            ObjectProvider<WebProperties> web,
            ApplicationContext context) {
        BuildFolder folder = BuildFolder.open(
                Objects.requireNonNull(frontend.location()),
                context,
                web.stream()
                        .flatMap(boot -> List.of(boot.getResources().getStaticLocations()).stream())
                        .toList());
        String actuator = context.getEnvironment().getProperty("management.endpoints.web.base-path", "/actuator");
        return new BuiltFrontend(
                new Mount(
                        DeployFile.of(context.getEnvironment()).prefix() + "/" + frontend.path(),
                        List.of(server.routePrefix(), "/__nexus", "/actuator", actuator)),
                folder);
    }
}
