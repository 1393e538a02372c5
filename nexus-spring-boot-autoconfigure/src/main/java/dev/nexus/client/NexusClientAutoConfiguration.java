package dev.nexus.client;

import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.NexusServerProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/** Sets up the typed browser client. */
@AutoConfiguration(after = NexusServerAutoConfiguration.class)
@EnableConfigurationProperties(NexusClientProperties.class)
public final class NexusClientAutoConfiguration {

    @Bean
    @Lazy
    ClientSource nexusClientSource(
            Catalog catalog,
            AuthFacts auth,
            ObjectProvider<ManifestCustomizer> customizers,
            NexusClientProperties client,
            NexusServerProperties server,
            Environment environment) {
        return ClientSources.of(catalog, auth, customizers.orderedStream().toList(), client, server, environment);
    }

    @Bean
    @ConditionalOnBooleanProperty("nexus.client.enabled")
    ClientRoutes nexusClientRoutes(ClientSource source, NexusClientProperties client) {
        return new ClientRoutes(source, client.path());
    }
}
