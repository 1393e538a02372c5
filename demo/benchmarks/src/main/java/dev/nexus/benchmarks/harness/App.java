package dev.nexus.benchmarks.harness;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/**
 * A Boot application to measure.
 *
 * @param usesNexus if false, Nexus is taken off the class path; every library that the starter brings stays
 * @param properties each as {@code name=value}
 * @param classPath by default the benchmarks' own
 */
public record App(String name, Class<?> source, boolean usesNexus, List<String> properties, String classPath) {

    public App(String name, Class<?> source, boolean usesNexus, List<String> properties) {
        this(name, source, usesNexus, properties, System.getProperty("java.class.path"));
    }

    /** Returns this application with another build of Nexus in the place of this one. */
    public App withNexus(Path jar) {
        String libraries = RunningApp.classPath(new App(name, source, false, properties, classPath));
        return new App("The other build", source, true, properties, libraries + File.pathSeparator + jar);
    }
}
