package dev.nexus.sdk.maven;

import java.util.Map;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on the dumped client. */
abstract class ClientMojo extends ApplicationMojo {

    /** The client's folder, relative to the module. Defaults to the application's nexus.client.out-dir. */
    @Parameter(property = "sdk.out")
    private @Nullable String out;

    /** A tsconfig.json or jsconfig.json that gets the path mapping. Defaults to nexus.client.tsconfig. */
    @Parameter(property = "sdk.tsconfig")
    private @Nullable String tsconfig;

    final Map<String, String> clientOptions() {
        return Map.of("out", setting("out", out), "tsconfig", setting("tsconfig", tsconfig));
    }
}
