package dev.nexus.graphql.internal;

import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.wiring.WiringProblems;
import graphql.language.FieldDefinition;
import graphql.language.ObjectTypeDefinition;
import graphql.language.ObjectTypeExtensionDefinition;
import graphql.language.OperationTypeDefinition;
import graphql.language.SDLDefinition;
import graphql.language.SchemaExtensionDefinition;
import graphql.language.TypeName;
import graphql.schema.idl.TypeDefinitionRegistry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Adds a plan's definitions to those that the application has, if it has any. */
final class SchemaMerge {

    private final SchemaPlan plan;
    private final TypeDefinitionRegistry registry;
    private final WiringProblems problems;
    private final TypeDefinitions definitions;

    SchemaMerge(SchemaPlan plan, TypeDefinitionRegistry registry, WiringProblems problems) {
        this.plan = plan;
        this.registry = registry;
        this.problems = problems;
        this.definitions = new TypeDefinitions(plan);
    }

    void apply() {
        plan.scalars().forEach(this::addScalar);
        plan.named().forEach(this::addType);
        Set<String> roots = new HashSet<>();
        for (Exposure.Root root : Exposure.Root.values()) {
            roots.add(GraphQlNames.root(root));
            addRoot(root);
        }
        plan.fields().forEach((type, fields) -> {
            if (!roots.contains(type)) {
                checkFree(type, fields);
                if (!plan.named().containsKey(type)) {
                    extend(type, fields);
                }
            }
        });
    }

    private void addScalar(Scalar scalar) {
        String name = GraphQlNames.scalar(scalar);
        if (registry.types().containsKey(name)) {
            problems.add(
                    "The application's GraphQL schema",
                    "It has a type '%s', and Nexus needs that name for a scalar.".formatted(name),
                    "Rename the type in the schema file.");
        } else if (!registry.scalars().containsKey(name)) {
            add(TypeDefinitions.of(scalar));
        }
    }

    private void addType(String name, NamedType type) {
        if (registry.hasType(name)) {
            problems.add(
                    type.javaClass().getName(),
                    "It would be the GraphQL type '%s', which the application's schema already defines."
                            .formatted(name),
                    "Give the class another name with @WireName, or remove the definition from the schema file, which"
                            + " can still use and extend the type.");
        } else {
            add(definitions.of(name, type));
        }
    }

    private void addRoot(Exposure.Root root) {
        String usual = GraphQlNames.root(root);
        String declared = declaredRoots(registry).get(usual);
        String name = declared != null ? declared : usual;
        Map<String, SchemaField> fields = plan.fieldsOf(usual);
        if (fields.isEmpty()
                && root == Exposure.Root.QUERY
                && existingFields(name).isEmpty()) {
            fields = Map.of(GraphQlNames.EMPTY_FIELD, SchemaField.EMPTY);
        }
        if (fields.isEmpty()) {
            return;
        }
        checkFree(name, fields);
        if (registry.hasType(name)) {
            extend(name, fields);
        } else {
            add(ObjectTypeDefinition.newObjectTypeDefinition()
                    .name(name)
                    .fieldDefinitions(definitions.fields(fields))
                    .build());
        }
        if (declared == null && registry.schemaDefinition().isPresent()) {
            add(SchemaExtensionDefinition.newSchemaExtensionDefinition()
                    .operationTypeDefinition(
                            new OperationTypeDefinition(usual.toLowerCase(Locale.ROOT), new TypeName(name)))
                    .build());
        }
    }

    /** Returns the names that a {@code schema} definition gives to root types, by their usual names. */
    static Map<String, String> declaredRoots(TypeDefinitionRegistry registry) {
        Map<String, String> roots = new HashMap<>();
        Stream.concat(registry.schemaDefinition().stream(), registry.getSchemaExtensionDefinitions().stream())
                .flatMap(schema -> schema.getOperationTypeDefinitions().stream())
                .forEach(root -> roots.put(
                        StringUtils.capitalize(root.getName()),
                        root.getTypeName().getName()));
        return roots;
    }

    private void checkFree(String type, Map<String, SchemaField> fields) {
        NamedType own = plan.named().get(type);
        Set<String> taken = own != null ? extensionFields(type) : existingFields(type);
        fields.forEach((name, field) -> {
            if (taken.contains(name)) {
                problems.add(
                        field.operation() != null ? field.operation().where() : "The application's GraphQL schema",
                        "The application's schema already has the field %s.%s.".formatted(type, name),
                        "Remove the field from the schema file, or rename one of the two.");
            }
        });
    }

    private Set<String> existingFields(String type) {
        Set<String> names = extensionFields(type);
        if (registry.types().get(type) instanceof ObjectTypeDefinition object) {
            object.getFieldDefinitions().forEach(field -> names.add(field.getName()));
        }
        return names;
    }

    private Set<String> extensionFields(String type) {
        return registry.objectTypeExtensions().getOrDefault(type, List.of()).stream()
                .flatMap(extension -> extension.getFieldDefinitions().stream())
                .map(FieldDefinition::getName)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private void extend(String type, Map<String, SchemaField> fields) {
        add(ObjectTypeExtensionDefinition.newObjectTypeExtensionDefinition()
                .name(type)
                .fieldDefinitions(definitions.fields(fields))
                .build());
    }

    private void add(SDLDefinition<?> definition) {
        registry.add(definition)
                .ifPresent(error ->
                        problems.add("The application's GraphQL schema", error.getMessage(), "Rename one of the two."));
    }
}
