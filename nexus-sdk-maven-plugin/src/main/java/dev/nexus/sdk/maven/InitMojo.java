package dev.nexus.sdk.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes a commented nexus.deploy.yaml from the modules' deployAs tags, unless the application has one. */
@Mojo(name = "init", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class InitMojo extends ApplicationMojo {

    @Override
    void run() throws MojoExecutionException, MojoFailureException, IOException {
        Facts facts = fork("modules", Map.of());
        if (facts == null) {
            return;
        }
        List<Path> folders = Stream.concat(
                        project().getResources().stream().map(resource -> resource.getDirectory()),
                        Stream.of("src/main/resources"))
                .map(project().getBasedir().toPath()::resolve)
                .toList();
        Optional<String> existing = existing(facts, folders);
        if (existing.isPresent()) {
            getLog().info(existing.get() + " exists already, and was left as it is.");
            return;
        }
        Map<String, String> tags = new HashMap<>();
        facts.all("module").forEach(module -> tags.put(module.get(0), module.get(1)));
        String text = new DeployFileText(tags, facts.names("unit")).text();
        Path file = Files.createDirectories(folders.get(0)).resolve(DeployFileText.NAME);
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        // For later goals of this build, which do not copy the resources again.
        Files.writeString(Path.of(project().getBuild().getOutputDirectory(), DeployFileText.NAME), text);
        getLog().info("wrote " + project().getBasedir().toPath().relativize(file));
    }

    /** A copy among the compiled classes does not count, as it stays there after its source is deleted. */
    private Optional<String> existing(Facts facts, List<Path> folders) throws IOException {
        String classes = new File(project().getBuild().getOutputDirectory()).getCanonicalPath() + File.separator;
        return Stream.concat(
                        facts.names("file").stream().filter(found -> !found.startsWith(classes)),
                        folders.stream()
                                .flatMap(folder -> Stream.of(DeployFileText.NAME, "nexus.deploy.yml")
                                        .map(folder::resolve))
                                .filter(Files::exists)
                                .map(Path::toString))
                .findFirst();
    }
}
