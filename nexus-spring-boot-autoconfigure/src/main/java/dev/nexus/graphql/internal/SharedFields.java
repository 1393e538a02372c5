package dev.nexus.graphql.internal;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the fields that make a sealed type an interface instead of a union. */
final class SharedFields {

    private SharedFields() {}

    /** Returns the fields that every variant has with one type; none if that is only the tag. */
    static Map<String, SchemaField> of(
            List<NamedType.ObjectType> variants, Map<String, Map<String, SchemaField>> fields) {
        NamedType.ObjectType first = variants.get(0);
        Map<String, SchemaField> shared = new LinkedHashMap<>(fields.getOrDefault(first.name(), Map.of()));
        for (NamedType.ObjectType variant : variants) {
            Map<String, SchemaField> own = fields.getOrDefault(variant.name(), Map.of());
            shared.keySet().retainAll(own.keySet());
            own.forEach((name, field) -> shared.computeIfPresent(name, (key, common) -> merge(common, field)));
        }
        NamedType.Tag tag = first.tag();
        boolean onlyTag = tag != null
                && tag.property() != null
                && shared.keySet().equals(Set.of(GraphQlNames.field(tag.property())));
        return onlyTag ? Map.of() : shared;
    }

    private static @Nullable SchemaField merge(SchemaField common, SchemaField field) {
        if (!inGraphQl(common.use().type()).equals(inGraphQl(field.use().type()))
                || !common.arguments().equals(field.arguments())) {
            return null;
        }
        return field.use().nullable() && !common.use().nullable() ? field : common;
    }

    /** Drops what GraphQL cannot say: the numbers of an enum and the keys of a map. */
    private static WireType inGraphQl(WireType type) {
        return type.match(
                scalar -> scalar,
                list -> new WireType.ListOf(inGraphQl(list.element())),
                map -> new WireType.MapOf(inGraphQl(map.value())),
                ref -> ref);
    }

    private static TypeUse inGraphQl(TypeUse use) {
        return new TypeUse(inGraphQl(use.type()), use.nullable());
    }
}
