package dev.nexus.sdk.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Prints the deploy manifest without starting the application. With Maven's -q, the output is that JSON alone. */
@Mojo(name = "manifest", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class ManifestMojo extends ApplicationMojo {

    /** A file to write in place of printing, relative to the module. */
    @Parameter(property = "sdk.outputFile")
    private @Nullable String outputFile;

    @Override
    void run() throws MojoExecutionException, MojoFailureException, IOException {
        Facts manifest = fork("manifest", Map.of());
        if (manifest == null) {
            return;
        }
        byte[] json = (String.join("\n", manifest.lines()) + "\n").getBytes(StandardCharsets.UTF_8);
        String file = setting("outputFile", outputFile);
        if (file.isEmpty()) {
            System.out.write(json);
            System.out.flush();
            withholdColourReset();
        } else {
            Path target = project().getBasedir().toPath().resolve(file);
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.write(target, json);
            getLog().info("wrote " + file);
        }
    }

    /** Some builds of Maven 3.8 end their output with a terminal code even in a pipe, where it spoils the JSON. */
    private void withholdColourReset() {
        try {
            System.out
                    .getClass()
                    .getMethod("setResetAtUninstall", boolean.class)
                    .invoke(System.out, false);
        } catch (ReflectiveOperationException ex) {
            getLog().debug("Maven's output is not Jansi's, and so gets no such code.");
        }
    }
}
