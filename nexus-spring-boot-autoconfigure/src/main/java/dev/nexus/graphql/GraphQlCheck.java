package dev.nexus.graphql;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.graphql.internal.GraphQlSchema;

/**
 * Checks GraphQL names as soon as the catalog is read.
 *
 * @param serving whether {@link OnGraphQlUseCondition} matched
 */
record GraphQlCheck(boolean serving) implements CatalogCheck {

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        GraphQlSchema.check(catalog, problems);
        if (!serving) {
            GraphQlSchema.allOf(catalog).stream()
                    .flatMap(schema -> schema.operations().stream())
                    .forEach(operation -> problems.add(
                            operation.where(),
                            "Its bean is defined after Boot has decided that the application has no GraphQL.",
                            "Order its auto-configuration before NexusGraphQlAutoConfiguration."));
        }
    }
}
