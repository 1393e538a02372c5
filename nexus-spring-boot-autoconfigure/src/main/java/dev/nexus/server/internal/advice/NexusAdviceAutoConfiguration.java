package dev.nexus.server.internal.advice;

import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.json.WireMapper;
import dev.nexus.server.internal.Host;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/** Lets the application's exception handlers answer for Nexus's handlers too. */
@AutoConfiguration
@EnableConfigurationProperties(ErrorProperties.class)
public final class NexusAdviceAutoConfiguration {

    @Bean
    AdviceFinder nexusAdviceFinder(
            ListableBeanFactory beans, ObjectProvider<Host> host, WireMapper wire, ErrorProperties properties) {
        return new AdviceFinder(
                beans, host.getIfAvailable(() -> Host.NONE), new AdviceResponses(wire.mapper()), properties.advice());
    }

    @Bean
    CatalogCheck nexusBindingAdviceCheck(ListableBeanFactory beans) {
        return new BindingAdviceCheck(beans);
    }
}
