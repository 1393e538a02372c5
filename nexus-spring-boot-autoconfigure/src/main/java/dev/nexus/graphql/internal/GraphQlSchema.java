package dev.nexus.graphql.internal;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.types.WireTypes;
import dev.nexus.core.wiring.WiringProblems;
import graphql.language.AstPrinter;
import graphql.language.Document;
import graphql.language.ObjectTypeDefinition;
import graphql.schema.idl.ScalarInfo;
import graphql.schema.idl.TypeDefinitionRegistry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One schema of a catalog. This is the entry point for whatever needs a schema without running the application.
 *
 * @param path where a module's own schema is served; null for the application's
 * @param operations its root fields and computed fields
 */
public record GraphQlSchema(@Nullable String path, List<Operation> operations, WireTypes types) {

    /** Returns the application's schema, even if no operation joins it, and then each module's, sorted by path. */
    public static List<GraphQlSchema> allOf(Catalog catalog) {
        Map<@Nullable String, List<Operation>> byPath =
                new TreeMap<>(Comparator.nullsFirst(Comparator.<String>naturalOrder()));
        byPath.put(null, new ArrayList<>());
        for (Operation operation : catalog.operations()) {
            if (operation.exposures().stream().anyMatch(exposure -> exposure.transport() == Transport.GRAPHQL)) {
                byPath.computeIfAbsent(operation.module().graphqlPath(), key -> new ArrayList<>())
                        .add(operation);
            }
        }
        List<GraphQlSchema> schemas = new ArrayList<>();
        byPath.forEach(
                (path, operations) -> schemas.add(new GraphQlSchema(path, List.copyOf(operations), catalog.types())));
        return List.copyOf(schemas);
    }

    /** Reports every name that two elements of one schema would share. */
    public static void check(Catalog catalog, WiringProblems problems) {
        allOf(catalog).forEach(schema -> SchemaPlanner.plan(schema.types, schema.operations, Set.of(), problems));
    }

    /** Returns the names that the registry gives to its root types, by their usual names. */
    public static Map<String, String> declaredRoots(TypeDefinitionRegistry registry) {
        return SchemaMerge.declaredRoots(registry);
    }

    /** Adds this schema's definitions to the application's own, and reports where they clash. */
    public SchemaPlan addTo(TypeDefinitionRegistry registry, WiringProblems problems) {
        Set<String> foreign = registry.getTypesMap(ObjectTypeDefinition.class).keySet();
        SchemaPlan plan = SchemaPlanner.plan(types, operations, foreign, problems);
        new SchemaMerge(plan, registry, problems).apply();
        return plan;
    }

    /** Prints what Nexus defines, sorted by name. */
    public String toSdl() {
        TypeDefinitionRegistry registry = new TypeDefinitionRegistry();
        WiringProblems problems = new WiringProblems();
        addTo(registry, problems);
        problems.throwIfAny();
        Document.Builder document = Document.newDocument();
        new TreeMap<>(registry.types()).values().forEach(document::definition);
        new TreeMap<>(registry.scalars()).forEach((name, scalar) -> {
            if (!ScalarInfo.isGraphqlSpecifiedScalar(name)) {
                document.definition(scalar);
            }
        });
        return AstPrinter.printAst(document.build());
    }
}
