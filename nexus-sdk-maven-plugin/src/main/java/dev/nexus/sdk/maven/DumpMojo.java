package dev.nexus.sdk.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes the typed client, the OpenAPI document and the GraphQL schemas, without starting the application. */
@Mojo(
        name = "dump",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class DumpMojo extends ClientMojo {

    @Override
    void run() throws MojoExecutionException, MojoFailureException {
        fork("dump", clientOptions());
    }
}
