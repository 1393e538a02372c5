package dev.nexus.sdk.internal.scaffold;

import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.types.Scalar;
import dev.nexus.crud.internal.ResourceNames;
import dev.nexus.graphql.internal.GraphQlNames;
import dev.nexus.sdk.internal.project.Entity;
import dev.nexus.sdk.internal.project.Field;
import dev.nexus.sdk.internal.project.FieldType;
import dev.nexus.sdk.internal.project.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An entity's names and parts, as templates use them. Its routes and operations are named as {@code @AsCrud} names
 * them.
 */
final class EntityView {

    private static final Set<String> GRAPHQL_TYPES = Stream.of(
                    Stream.of(Scalar.values()).map(GraphQlNames::scalar),
                    Stream.of(Exposure.Root.values()).map(GraphQlNames::root),
                    Stream.of("ID"))
            .flatMap(names -> names)
            .collect(Collectors.toSet());

    private final Entity entity;
    private final ProjectView project;
    private final ResourceNames names;

    EntityView(Entity entity, ProjectView project) {
        this.entity = entity;
        this.project = project;
        this.names = ResourceNames.of(entity.name());
    }

    Entity entity() {
        return entity;
    }

    String type() {
        return JavaSource.OWN + entity.name();
    }

    String variable() {
        return Names.camel(entity.name());
    }

    String path() {
        return names.path();
    }

    String module() {
        return path().substring(1);
    }

    String table() {
        return module().replace('-', '_');
    }

    String subpackage() {
        return Names.packagePart(module());
    }

    String wireName() {
        return wireNameOf(entity.name());
    }

    boolean renamed() {
        return !wireName().equals(entity.name());
    }

    /** A type cannot have the name of one of GraphQL's own. */
    String wireNameOf(String type) {
        return project.graphql() && GRAPHQL_TYPES.contains(type) ? type + "Entity" : type;
    }

    String listName() {
        return ResourceNames.of(wireName()).of(CrudResource.Action.LIST);
    }

    String changesName() {
        return Names.camel(wireName()) + "Changes";
    }

    boolean timestamps() {
        return entity.timestamps();
    }

    boolean softDelete() {
        return entity.softDelete();
    }

    List<FieldView> fields() {
        return entity.fields().stream().map(field -> new FieldView(field, this)).toList();
    }

    List<FieldView> enums() {
        return fields(field -> field.type() == FieldType.ENUM);
    }

    List<FieldView> uniques() {
        return fields(Field::unique);
    }

    boolean hasUniques() {
        return !uniques().isEmpty();
    }

    List<FieldView> filters() {
        return fields(field -> field.type().isScalar() && field.type() != FieldType.TEXT);
    }

    boolean searches() {
        return !searched().isEmpty();
    }

    String searched() {
        return literals(entity.fields().stream().filter(field -> field.type().isText()));
    }

    boolean sorts() {
        return !sortable().isEmpty();
    }

    String sortable() {
        return literals(entity.columns().stream()
                .filter(field -> field.type().isScalar()
                        && !(softDelete() && field.name().equals("deleted_at"))));
    }

    String uniqueNames() {
        return literals(entity.fields().stream().filter(Field::unique));
    }

    String crudAnnotation() {
        Map<String, Boolean> wanted = new LinkedHashMap<>();
        wanted.put("path = \"" + path() + "\"", renamed());
        wanted.put("rest = false", !project.rest());
        wanted.put("graphql = true", project.graphql());
        wanted.put("grpc = true", project.grpc());
        wanted.put("ws = true, live = true", project.websocket());
        wanted.put("writeRequires = \"SCOPE_write\"", project.guarded());
        wanted.values().removeIf(on -> !on);
        return wanted.isEmpty() ? "@AsCrud" : "@AsCrud(" + String.join(", ", wanted.keySet()) + ")";
    }

    /** Returns the simple names of every class in the entity's package. */
    Set<String> ownTypes() {
        return Stream.concat(
                        Stream.of("", "Service", "Repository", "ServiceTests").map(suffix -> entity.name() + suffix),
                        enums().stream().map(FieldView::enumName))
                .collect(Collectors.toSet());
    }

    private List<FieldView> fields(Predicate<Field> wanted) {
        return fields().stream().filter(view -> wanted.test(view.field())).toList();
    }

    private static String literals(Stream<Field> fields) {
        return JavaSource.arguments(
                fields.map(field -> '"' + Names.camel(field.name()) + '"').toList(), 24);
    }
}
