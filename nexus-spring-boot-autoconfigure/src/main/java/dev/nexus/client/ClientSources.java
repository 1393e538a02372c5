package dev.nexus.client;

import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestReader;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.graphql.internal.GraphQlPath;
import dev.nexus.server.internal.BasePath;
import dev.nexus.server.internal.NexusServerProperties;
import java.util.List;
import org.springframework.core.env.Environment;

/** Makes the {@link ClientSource} from the catalog and the application's settings. */
final class ClientSources {

    private ClientSources() {}

    static ClientSource of(
            Catalog catalog,
            AuthFacts auth,
            List<ManifestCustomizer> customizers,
            NexusClientProperties client,
            NexusServerProperties server,
            Environment environment) {
        String webBase = BasePath.of(environment);
        String graphQlPath = GraphQlPath.of(environment);
        ManifestReader reader =
                new ManifestReader(catalog, auth, webBase + server.routePrefix(), graphQlPath, listing -> {
                    ManifestCustomizer.Entry entry = new ManifestCustomizer.Entry(
                            listing.service().module().name(),
                            listing.service().name(),
                            listing.name(),
                            listing.transport(),
                            listing.path());
                    return customizers.stream().allMatch(customizer -> customizer.includes(entry));
                });
        Manifest full = reader.full();
        return new ClientSource(
                catalog,
                full,
                client.isPublic() ? full : reader.authFlowsOnly(),
                webBase + client.path(),
                environment.getProperty("spring.application.name", "application"),
                environment.getProperty("spring.application.version"));
    }
}
