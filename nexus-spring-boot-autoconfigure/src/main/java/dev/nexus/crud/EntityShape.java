package dev.nexus.crud;

import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/**
 * An entity as callers see it and send it.
 *
 * @param written what responses have
 * @param read what Jackson would accept, with the properties that only the store may set
 */
record EntityShape(
        EntityModel<?> model,
        JavaType type,
        JavaType idType,
        NamedType.ObjectType written,
        NamedType.ObjectType read,
        Property id) {

    /** Returns nothing, with a problem noted, if the bean's type cannot be an entity. */
    static Optional<EntityShape> of(CrudBean bean, TypeDescriber types, WiringProblems problems) {
        EntityModel<?> model;
        try {
            model = EntityModel.of(bean.entity().toClass());
        } catch (IllegalArgumentException e) {
            problems.add(
                    bean.where(),
                    String.valueOf(e.getMessage()),
                    "Give the entity a property id that is a String, a UUID or a Long.");
            return Optional.empty();
        }
        if (model.idType() != bean.id().toClass()) {
            problems.add(
                    bean.where(),
                    "The entity's id is a %s, but the store's is a %s."
                            .formatted(
                                    model.idType().getSimpleName(),
                                    bean.id().toClass().getSimpleName()),
                    "Correct the second type argument.");
        }
        JavaType type = types.javaType(bean.entity());
        NamedType.ObjectType written = types.asObject(
                types.output(type, Declaration.NOT_NULL, bean.where()).use().type());
        NamedType.ObjectType read = types.asObject(
                types.input(type, Declaration.NOT_NULL, bean.where()).type());
        Property id = written == null ? null : property(written, model.idField());
        if (written == null
                || read == null
                || id == null
                || (read.tag() != null && read.tag().property() == null)) {
            problems.add(
                    bean.where(),
                    type.getRawClass().getName() + " is not read and written as one object that shows its id.",
                    "Use a concrete record or bean, and do not hide its id from JSON.");
            return Optional.empty();
        }
        return Optional.of(new EntityShape(model, type, types.javaType(bean.id()), written, read, id));
    }

    private static @Nullable Property property(NamedType.ObjectType object, @Nullable Field field) {
        return object.properties().stream()
                .filter(property -> field != null && property.javaPath().equals(List.of(field.getName())))
                .findFirst()
                .orElse(null);
    }

    /** Returns the version, if the entity has one that callers can see. */
    @Nullable
    Property version() {
        return property(written, model.versionField());
    }

    /** Splits the properties that Jackson accepts into those that callers may set, under {@code true}, and the rest. */
    Map<Boolean, List<Property>> bySettable() {
        Set<String> managed = model.managed();
        return read.properties().stream()
                .collect(Collectors.partitioningBy(
                        property -> !managed.contains(property.javaPath().get(0))));
    }

    /** Returns the Java name of each property that could be sorted by, by its wire name. */
    Map<String, String> sortable(TypeDescriber types) {
        Map<String, String> sortable = new LinkedHashMap<>();
        for (Property property : written.properties()) {
            WireType wire = property.use().type();
            boolean ordered = wire instanceof Scalar scalar
                    ? scalar != Scalar.JSON && scalar != Scalar.BYTES
                    : types.isEnum(wire);
            if (ordered
                    && property.javaPath().size() == 1
                    && model.isStored(property.javaPath().get(0))) {
                sortable.put(property.name(), property.javaPath().get(0));
            }
        }
        return sortable;
    }
}
