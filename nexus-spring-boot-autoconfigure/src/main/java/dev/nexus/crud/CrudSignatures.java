package dev.nexus.crud;

import dev.nexus.Call;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;

/** What callers send to each method of {@link CrudActions}, for one entity. */
final class CrudSignatures {

    private static final Slot CALL = new Slot.Supplied(Call.class, false, false);
    private static final Slot NOTHING = new Slot.Supplied(Void.class, false, true);

    private final EntityShape entity;
    private final TypeDescriber types;
    private final String where;

    CrudSignatures(EntityShape entity, TypeDescriber types, String where) {
        this.entity = entity;
        this.types = types;
        this.where = where;
    }

    Signature of(CrudResource.Action action) {
        List<Property> settable = Objects.requireNonNull(entity.bySettable().get(true));
        return switch (action) {
            case LIST ->
                signature(
                        List.of(),
                        named(
                                "limit",
                                ResolvableType.forClass(Integer.class),
                                true,
                                "20",
                                "How many to return, from 1 to 100"),
                        named("offset", ResolvableType.forClass(Integer.class), true, "0", "How many to skip"),
                        named(
                                "sort",
                                ResolvableType.forClass(String.class),
                                true,
                                null,
                                "Properties to order by, separated by commas; a leading - reverses one"),
                        CALL);
            case GET, DELETE -> signature(List.of(), id(), CALL);
            case CREATE ->
                signature(
                        settable,
                        new Slot.Flattened(
                                entity.read(),
                                entity.type(),
                                Map.of(),
                                Objects.requireNonNull(entity.bySettable().get(false))),
                        CALL);
            case UPDATE ->
                signature(
                        optional(settable),
                        id(),
                        version(),
                        new Slot.Patch(entity.read(), entity.type(), settable),
                        CALL);
        };
    }

    private static Signature signature(List<Property> properties, Slot... slots) {
        Stream<Property> named =
                Stream.of(slots).filter(Slot.Named.class::isInstance).map(slot -> ((Slot.Named) slot).argument());
        return new Signature(Stream.concat(named, properties.stream()).toList(), List.of(slots));
    }

    private Slot id() {
        return named("id", ResolvableType.forClass(entity.idType().getRawClass()), false, null, null);
    }

    private Slot version() {
        Property version = entity.version();
        Field field = entity.model().versionField();
        return version == null || field == null
                ? NOTHING
                : named(
                        version.name(),
                        ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(field.getType())),
                        true,
                        null,
                        "The version that was read; the update fails with CONFLICT if there is a newer one");
    }

    private Slot named(
            String name,
            ResolvableType type,
            boolean optional,
            @Nullable String defaultValue,
            @Nullable String description) {
        JavaType javaType = types.javaType(type);
        TypeUse use =
                new TypeUse(types.input(javaType, Declaration.NOT_NULL, where).type(), optional);
        return new Slot.Named(
                new Property(
                        name,
                        List.of(name),
                        List.of(),
                        use,
                        optional ? Presence.OPTIONAL : Presence.ALWAYS,
                        defaultValue,
                        new Documentation(description, null),
                        Accessor.IDENTITY),
                javaType);
    }

    /** In a patch, every property may be left out, in nested objects too, and none has a default. */
    private List<Property> optional(List<Property> properties) {
        return properties.stream()
                .map(property -> new Property(
                        property.name(),
                        property.javaPath(),
                        property.aliases(),
                        new TypeUse(
                                patchOf(property.use().type()),
                                property.use().nullable(),
                                property.use().numbers()),
                        Presence.OPTIONAL,
                        null,
                        property.documentation(),
                        property.accessor()))
                .toList();
    }

    private WireType patchOf(WireType type) {
        if (type instanceof WireType.MapOf map) {
            return new WireType.MapOf(
                    new TypeUse(patchOf(map.value().type()), true, map.value().numbers()), map.keys());
        }
        NamedType.ObjectType object = types.asObject(type);
        return object == null || object.tag() != null
                ? type
                : types.derive(object, "MergePatch", Direction.INPUT, () -> optional(object.properties()), where);
    }
}
