package dev.nexus.client;

import dev.nexus.core.catalog.PathTemplate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * The typed browser client.
 *
 * @param enabled Whether the client's files are served.
 * @param path Where they are served; the route prefix does not apply.
 * @param isPublic Whether the served manifest and types show the whole API, and not only the auth flows.
 * @param outDir Folder that the client is written to by sdk:dump, and at each start-up.
 * @param tsconfig A tsconfig.json or jsconfig.json that gets path mappings to that folder.
 */
@ConfigurationProperties("nexus.client")
record NexusClientProperties(
        @DefaultValue("false") boolean enabled,
        @DefaultValue("/__nexus/client") String path,

        @org.springframework.boot.context.properties.bind.Name("public") @DefaultValue("false")
        boolean isPublic,

        @Nullable String outDir,
        @Nullable String tsconfig) {

    NexusClientProperties {
        PathTemplate parsed = PathTemplate.parse(path);
        Assert.isTrue(
                parsed.variables().isEmpty() && !parsed.segments().isEmpty(),
                "nexus.client.path must be a path such as /__nexus/client");
        path = parsed.toString();
    }
}
