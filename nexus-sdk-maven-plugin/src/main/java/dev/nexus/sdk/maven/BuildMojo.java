package dev.nexus.sdk.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Packages the application, and writes a runnable jar that is one unit by default. */
@Mojo(name = "build", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class BuildMojo extends ApplicationMojo {

    /** The unit. Without it, each unit gets a jar. */
    @Parameter(property = "sdk.deployment")
    private @Nullable String deployment;

    @Override
    Compilation compilation() {
        return Compilation.JAR;
    }

    @Override
    void run() throws MojoExecutionException, MojoFailureException, IOException {
        Facts facts = fork("checked-units", Map.of());
        if (facts == null) {
            return;
        }
        List<String> units = new UnitChoice(facts).oneOrAll(setting("deployment", deployment));
        UnitJars jars = UnitJars.among(Stream.of(project(), project().getExecutionProject())
                .flatMap(built -> Stream.concat(Stream.of(built.getArtifact()), built.getAttachedArtifacts().stream()))
                .map(Artifact::getFile)
                .filter(Objects::nonNull)
                .toList());
        // The jar may be run anywhere, so it needs a file that was only beside the application.
        Path file = facts.names("file").stream()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .findFirst()
                .orElse(null);
        for (String unit : units) {
            Path jar = Path.of(
                    project().getBuild().getDirectory(), project().getBuild().getFinalName() + "-" + unit + ".jar");
            jars.write(unit, file, jar);
            getLog().info("wrote " + project().getBasedir().toPath().relativize(jar));
        }
    }
}
