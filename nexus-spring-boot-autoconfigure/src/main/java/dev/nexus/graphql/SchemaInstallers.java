package dev.nexus.graphql;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.graphql.internal.GraphQlSchema;
import dev.nexus.graphql.internal.engine.SchemaInstaller;
import java.util.List;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.graphql.execution.GraphQlSource;

/** Holds an installer for each schema, and applies the first to the schema that Boot builds. */
final class SchemaInstallers implements GraphQlSourceBuilderCustomizer {

    private final List<SchemaInstaller> installers;

    SchemaInstallers(Catalog catalog, SchemaInstaller.Settings settings) {
        this.installers = GraphQlSchema.allOf(catalog).stream()
                .map(schema -> new SchemaInstaller(schema, settings))
                .toList();
    }

    @Override
    public void customize(GraphQlSource.SchemaResourceBuilder builder) {
        ofApplication().installIn(builder);
    }

    SchemaInstaller ofApplication() {
        return installers.get(0);
    }

    List<SchemaInstaller> ofModules() {
        return installers.subList(1, installers.size());
    }
}
