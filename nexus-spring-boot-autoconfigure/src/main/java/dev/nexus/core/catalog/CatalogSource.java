package dev.nexus.core.catalog;

/** A bean through which a feature adds operations of its own. It must not depend on application beans. */
@FunctionalInterface
public interface CatalogSource {

    /** Adds to the draft, which already has the application's own handlers. */
    void addTo(CatalogDraft draft);
}
