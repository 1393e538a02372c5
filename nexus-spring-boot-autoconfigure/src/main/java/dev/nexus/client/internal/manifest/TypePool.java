package dev.nexus.client.internal.manifest;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.ComputedFields;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.graphql.internal.GraphQlNames;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns wire types into the manifest's, and gathers the named ones that are reached. */
final class TypePool {

    private final WireTypes types;
    private final TypeNames names;
    private final List<Catalog.Exposed<Exposure.Computed>> computed;
    private final Set<String> started = new HashSet<>();
    private final Deque<WireType.Ref> waiting = new ArrayDeque<>();

    TypePool(WireTypes types, List<Catalog.Exposed<Exposure.Computed>> computed) {
        this.types = types;
        this.names = new TypeNames(types);
        this.computed = computed;
    }

    /** Returns every named type that has been reached, directly or through others. */
    SortedMap<String, Definition> definitions() {
        SortedMap<String, Definition> definitions = new TreeMap<>();
        for (WireType.Ref ref = waiting.poll(); ref != null; ref = waiting.poll()) {
            definitions.put(names.of(ref), define(ref));
        }
        return definitions;
    }

    String reach(WireType.Ref ref) {
        String name = names.of(ref);
        if (started.add(name)) {
            waiting.add(ref);
        }
        return name;
    }

    TypeRef of(TypeUse use) {
        return use.type()
                .match(
                        scalar -> scalar(scalar, use.nullable()).only(use.numbers()),
                        list -> TypeRef.array(of(list.element()), use.nullable()),
                        map -> TypeRef.map(of(map.value()), map.keys(), use.nullable()),
                        ref -> TypeRef.ref(reach(ref), use.nullable()));
    }

    private static TypeRef scalar(Scalar scalar, boolean nullable) {
        return switch (scalar) {
            case STRING -> TypeRef.primitive("string", null, nullable);
            case BOOLEAN -> TypeRef.primitive("boolean", null, nullable);
            case INT -> TypeRef.primitive("integer", "int32", nullable);
            case LONG -> TypeRef.primitive("integer", "int64", nullable);
            case BIG_INTEGER -> TypeRef.primitive("integer", "big-integer", nullable);
            case DOUBLE -> TypeRef.primitive("number", "double", nullable);
            case BIG_DECIMAL -> TypeRef.primitive("number", "decimal", nullable);
            case BYTES -> TypeRef.primitive("string", "byte", nullable);
            case UUID, URI, DATE, LOCAL_TIME, TIME, LOCAL_DATE_TIME, DATE_TIME, DURATION ->
                TypeRef.primitive(
                        "string", scalar.name().toLowerCase(Locale.ROOT).replace('_', '-'), nullable);
            case JSON -> TypeRef.any(null, nullable);
            case FILE -> TypeRef.any("binary", nullable);
        };
    }

    /** Returns null if there are none. */
    @Nullable
    TypeRef arguments(Signature signature, boolean graphQl) {
        Slot.Flattened flattened = signature.flattened();
        boolean open = !graphQl && flattened != null && flattened.object().open();
        return signature.arguments().isEmpty() && !open
                ? null
                : TypeRef.object(
                        signature.arguments().stream()
                                .map(argument -> member(argument, graphQl))
                                .toList(),
                        open);
    }

    Member member(Property property, boolean variable) {
        TypeUse use = property.presence() == Presence.OPTIONAL_NEVER_NULL
                ? property.use().withNullable(false)
                : property.use();
        boolean optional = property.presence() != Presence.ALWAYS;
        Documentation about = property.documentation();
        return new Member(
                property.name(),
                differing(GraphQlNames.field(property.name()), property.name()),
                of(use),
                optional,
                about.description(),
                about.deprecation(),
                variable ? graphQlType(use) : null,
                property.defaultValue(),
                about.limits().isEmpty() ? null : about.limits(),
                null,
                null);
    }

    private String graphQlType(TypeUse use) {
        return GraphQlNames.reference(use.type(), types) + (use.nullable() ? "" : "!");
    }

    private Definition define(WireType.Ref ref) {
        return types.resolve(ref).match(object -> define(ref, object), TypePool::define, union -> define(ref, union));
    }

    private static Definition define(NamedType.EnumType enumeration) {
        Documentation about = enumeration.documentation();
        List<Definition.Value> values = enumeration.constants().stream()
                .map(constant -> new Definition.Value(
                        constant.wireValue(),
                        differing(GraphQlNames.enumValue(constant.wireValue()), constant.wireValue()),
                        constant.documentation().description(),
                        constant.documentation().deprecation()))
                .toList();
        return new Definition(about.description(), about.deprecation(), List.of(), values, null, null, false, null);
    }

    private Definition define(WireType.Ref ref, NamedType.UnionType union) {
        Documentation about = union.documentation();
        List<Definition.Variant> variants = union.variants().stream()
                .map(variant -> new Definition.Variant(
                        reach(variant),
                        ref.direction() == Direction.INPUT
                                ? GraphQlNames.variant((NamedType.ObjectType) types.resolve(variant))
                                : null))
                .toList();
        return new Definition(about.description(), about.deprecation(), List.of(), null, variants, null, false, null);
    }

    private Definition define(WireType.Ref ref, NamedType.ObjectType object) {
        Documentation about = object.documentation();
        NamedType.Tag tag = object.tag();
        List<Member> fields = new ArrayList<>();
        if (tag != null && tag.property() != null && object.property(tag.property()) == null) {
            fields.add(member(
                    new Property(
                            tag.property(),
                            List.of(),
                            List.of(),
                            new TypeUse(Scalar.STRING, false),
                            Presence.ALWAYS,
                            null,
                            Documentation.NONE,
                            Accessor.IDENTITY),
                    false));
        }
        object.properties().forEach(property -> fields.add(member(property, false)));
        List<Member> extra = computed.stream()
                .filter(field -> ComputedFields.isOn(field.operation(), ref, types))
                .map(this::computedField)
                .toList();
        return new Definition(
                about.description(),
                about.deprecation(),
                fields,
                null,
                null,
                tag == null ? null : new Definition.Tag(tag.property(), tag.value()),
                object.open(),
                extra.isEmpty() ? null : extra);
    }

    private Member computedField(Catalog.Exposed<Exposure.Computed> field) {
        Operation operation = field.operation();
        String name = field.exposure().name();
        return new Member(
                name,
                differing(GraphQlNames.field(name), name),
                of(graphQlResult(operation, false)),
                false,
                operation.documentation().description(),
                operation.documentation().deprecation(),
                null,
                null,
                null,
                arguments(operation.signature(), true),
                null);
    }

    /** Returns the type of an operation's GraphQL field. */
    static TypeUse graphQlResult(Operation operation, boolean subscription) {
        Described value = operation.result().value();
        if (value == null) {
            return new TypeUse(Scalar.BOOLEAN, false);
        }
        return operation.result().isStream() && !subscription ? value.inList().use() : value.use();
    }

    private static @Nullable String differing(String converted, String original) {
        return converted.equals(original) ? null : converted;
    }
}
