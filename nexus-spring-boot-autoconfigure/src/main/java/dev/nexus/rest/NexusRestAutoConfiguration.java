package dev.nexus.rest;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.binding.TextInput;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.SpecialParameter;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import dev.nexus.server.internal.NexusServerProperties;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.RequestBodies;
import dev.nexus.server.internal.RouteSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.http.codec.multipart.FilePart;

/** Sets up REST and server-sent events. */
@AutoConfiguration(after = NexusServerAutoConfiguration.class)
@EnableConfigurationProperties(SseProperties.class)
public final class NexusRestAutoConfiguration {

    @Bean
    SpecialParameter nexusFileParameter() {
        return SpecialParameter.upload(FilePart.class);
    }

    @Bean
    RequestInputs nexusRequestInputs(
            Host host, NexusServerProperties properties, RequestBodies bodies, JsonInput json, TextInput text) {
        return new RequestInputs(host, bodies, new MultipartBodies(host, properties), json, text);
    }

    @Bean
    RouteSource nexusRestRoutes(
            Catalog catalog,
            Pipelines pipelines,
            RequestInputs inputs,
            HttpOrigins origins,
            ProblemResponses problems) {
        return () -> catalog.exposed(Exposure.Rest.class).stream()
                .map(rest -> new RestHandler(pipelines.of(rest.operation()), rest.exposure(), inputs, origins, problems)
                        .route())
                .toList();
    }

    @Bean
    RouteSource nexusSseRoutes(
            Catalog catalog,
            Pipelines pipelines,
            RequestInputs inputs,
            HttpOrigins origins,
            ProblemResponses problems,
            Failures failures,
            SseProperties properties) {
        return () -> catalog.exposed(Exposure.Sse.class).stream()
                .map(sse -> new SseHandler(
                                pipelines.of(sse.operation()),
                                sse.exposure(),
                                inputs,
                                origins,
                                problems,
                                failures,
                                properties)
                        .route())
                .toList();
    }
}
