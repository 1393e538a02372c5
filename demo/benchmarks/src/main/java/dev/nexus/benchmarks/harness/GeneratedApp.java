package dev.nexus.benchmarks.harness;

import dev.nexus.benchmarks.apps.ScannedApp;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.PropertyPlaceholderHelper;

/** Writes and compiles an application too large to keep by hand. It runs on the starter's libraries and no others. */
public final class GeneratedApp {

    private static final Path STARTER_LIBRARIES = Path.of("../../nexus-spring-boot-starter/target/classpath.txt");

    private final String name;
    private final Path folder;
    private final List<String> sources = new ArrayList<>();

    public GeneratedApp(String name) throws IOException {
        this.name = name;
        this.folder = Path.of("target", "apps", name.replaceAll("\\W+", "")).toAbsolutePath();
        FileSystemUtils.deleteRecursively(folder);
    }

    /** Fills in a template of {@code generated/}, whose placeholders are spelled {@code ${name}}. */
    public static String fill(String template, Map<String, Object> values) {
        try {
            String text =
                    new ClassPathResource("generated/" + template + ".txt").getContentAsString(StandardCharsets.UTF_8);
            return new PropertyPlaceholderHelper("${", "}")
                    .replacePlaceholders(text, key -> String.valueOf(values.get(key)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds a source file, in a package under {@code generated}, or a resource. */
    public void add(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        if (path.endsWith(".java")) {
            sources.add(file.toString());
        }
    }

    public App compile(boolean usesNexus) throws IOException {
        if (!Files.exists(STARTER_LIBRARIES)) {
            throw new BenchmarkException("The starter's class path is not written yet; use demo/benchmarks/run");
        }
        String classPath = String.join(
                File.pathSeparator,
                folder.toString(),
                Path.of("target", "classes").toAbsolutePath().toString(),
                Files.readString(STARTER_LIBRARIES).strip());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("-parameters", "-proc:none", "-cp", classPath, "-d", folder.toString()),
                        sources.stream())
                .toArray(String[]::new);
        if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments) != 0) {
            throw new BenchmarkException(name + " does not compile: " + errors.toString(StandardCharsets.UTF_8));
        }
        return new App(name, ScannedApp.class, usesNexus, List.of(), classPath);
    }
}
