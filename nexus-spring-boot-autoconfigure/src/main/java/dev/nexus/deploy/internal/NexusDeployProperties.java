package dev.nexus.deploy.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The unit that this process is. These are read before any bean exists, and declared here to describe them.
 *
 * @param deployment Unit of nexus.deploy.yaml to run as. With none, the application is the monolith.
 * @param deploy Where the units are described.
 */
@ConfigurationProperties("nexus")
record NexusDeployProperties(
        @Nullable String deployment, @DefaultValue Deploy deploy) {

    /**
     * Where the units are described.
     *
     * @param file Location of nexus.deploy.yaml, or none. By default it is looked for in the working folder, beside the
     *     jar, and on the class path.
     */
    record Deploy(@Nullable String file) {}
}
