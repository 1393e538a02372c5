package dev.nexus.graphql.internal;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireTypes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * What Nexus puts into one schema, by GraphQL name.
 *
 * @param named the types that it defines
 * @param inputs the names of those that are input objects
 * @param scalars those that GraphQL does not define itself
 * @param fields the fields of its objects and interfaces, of the root types under their usual names, and those that it
 *     adds to the application's types
 */
public record SchemaPlan(
        WireTypes types,
        SortedMap<String, NamedType> named,
        Set<String> inputs,
        Set<Scalar> scalars,
        SortedMap<String, Map<String, SchemaField>> fields) {

    public Map<String, SchemaField> fieldsOf(String type) {
        return fields.getOrDefault(type, Map.of());
    }

    public Stream<SchemaField> allFields() {
        return fields.values().stream().flatMap(ofType -> ofType.values().stream());
    }

    /** Returns the properties that a caller gives. The tag is left out, since the type already says it. */
    public static List<Property> inputProperties(NamedType.ObjectType object) {
        NamedType.Tag tag = object.tag();
        return object.properties().stream()
                .filter(property -> tag == null || !property.name().equals(tag.property()))
                .toList();
    }
}
