package dev.nexus.host.servlet.clients;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.env.ConfigurableEnvironment;

/** Keeps the HTTP client of a Spring MVC application, also when that runs without its server, as a batch job does. */
@AutoConfiguration
@ConditionalOnClass(
        name = {"org.springframework.web.servlet.DispatcherServlet", "reactor.netty.http.client.HttpClient"})
@Conditional(NexusHttpClientAutoConfiguration.NotOnWebFlux.class)
public final class NexusHttpClientAutoConfiguration {

    private NexusHttpClientAutoConfiguration() {}

    @Bean
    static FormerHttpClient nexusFormerHttpClient(ConfigurableEnvironment environment) {
        return new FormerHttpClient(environment);
    }

    static final class NotOnWebFlux extends NoneNestedConditions {

        NotOnWebFlux() {
            super(ConfigurationPhase.PARSE_CONFIGURATION);
        }

        @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
        static final class Reactive {}
    }
}
