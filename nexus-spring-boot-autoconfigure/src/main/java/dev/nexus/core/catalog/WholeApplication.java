package dev.nexus.core.catalog;

/** The bean that knows what all units expose together. In the monolith that is its own catalog. */
@FunctionalInterface
public interface WholeApplication {

    Catalog catalog();
}
