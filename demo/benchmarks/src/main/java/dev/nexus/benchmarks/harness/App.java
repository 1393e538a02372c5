package dev.nexus.benchmarks.harness;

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
}
