package dev.nexus.core.catalog;

import dev.nexus.core.wiring.WiringProblems;

/**
 * A bean that looks for wrong wiring as soon as the catalog is read, so that its problems are reported with all others.
 * It must not depend on the catalog bean or on application beans. A type that could not be described shows as raw JSON.
 */
@FunctionalInterface
public interface CatalogCheck {

    void check(Catalog catalog, WiringProblems problems);
}
