package dev.nexus.client.internal;

/** A bean that exists while the client's files are served, and knows their paths. */
@FunctionalInterface
public interface ClientPaths {

    boolean include(String pathWithinApplication);
}
