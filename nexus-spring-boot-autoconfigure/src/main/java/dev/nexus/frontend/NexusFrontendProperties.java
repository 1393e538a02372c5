package dev.nexus.frontend;

import dev.nexus.core.catalog.PathTemplate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * A built single-page application.
 *
 * @param location Folder that holds its index.html, such as classpath:/frontend or file:web/dist.
 * @param path Where it is served; the route prefix does not apply.
 * @param deployments Units that serve it, with monolith for the whole application; all of them if empty.
 */
@ConfigurationProperties("nexus.frontend")
record NexusFrontendProperties(
        @Nullable String location,
        @DefaultValue("/") String path,
        @DefaultValue List<String> deployments) {

    NexusFrontendProperties {
        Assert.isTrue(PathTemplate.parse(path).variables().isEmpty(), "nexus.frontend.path cannot have variables");
    }
}
