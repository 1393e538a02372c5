package dev.nexus.benchmarks.harness;

import java.util.List;

/**
 * A Boot application to measure.
 *
 * @param usesNexus if false, Nexus is taken off the class path; every library that the starter brings stays
 * @param properties each as {@code name=value}
 */
public record App(String name, Class<?> source, boolean usesNexus, List<String> properties) {}
