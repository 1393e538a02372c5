package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.ClientSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** Sets up the dump at start-up. */
@AutoConfiguration
@ConditionalOnProperty(ClientDump.FOLDER_PROPERTY)
public final class NexusClientDumpAutoConfiguration {

    @Bean
    StartupDump nexusStartupDump(ObjectProvider<ClientSource> source, Environment environment) {
        return new StartupDump(source::getObject, environment);
    }
}
