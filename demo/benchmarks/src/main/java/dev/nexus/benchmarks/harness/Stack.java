package dev.nexus.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The web stack of a measured application. Spring MVC's jars are on no class path but those that it makes. */
public enum Stack {
    WEBFLUX,
    MVC;

    private static final Path SERVLET_JARS = Path.of("../target/servlet-stack").toAbsolutePath();

    /** Returns the application on this stack. */
    public App host(App app) throws IOException {
        if (this == WEBFLUX) {
            return app;
        }
        if (!Files.isDirectory(SERVLET_JARS)) {
            throw new BenchmarkException("Spring MVC's jars are not copied yet; use demo/benchmarks/run");
        }
        try (Stream<Path> jars = Files.list(SERVLET_JARS)) {
            return new App(
                    app.name(),
                    app.source(),
                    app.usesNexus(),
                    // Stops the start if a jar is missing, where Boot would fall back on WebFlux.
                    Stream.concat(app.properties().stream(), Stream.of("spring.main.web-application-type=servlet"))
                            .toList(),
                    Stream.concat(
                                    Stream.of(app.classPath()),
                                    jars.map(Path::toString).sorted())
                            .collect(Collectors.joining(File.pathSeparator)));
        }
    }
}
