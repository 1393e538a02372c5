package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the manifest's types where they are used. */
final class TypeExpressions {

    /** {@code {}} would admit any value. */
    static final String NO_KEYS = "Record<string, never>";

    static final String ANY_KEYS = "Record<string, unknown>";

    private final Map<String, Definition> refs;

    TypeExpressions(Manifest manifest) {
        this.refs = manifest.refs();
    }

    String name(String ref) {
        return Spelling.typeName(ref, refs.keySet());
    }

    String of(TypeRef type) {
        String present = type.values() != null ? literals(type.values()) : ofKind(type);
        return type.optional() && !present.equals("unknown") ? present + " | null" : present;
    }

    private static String literals(List<Object> values) {
        return union(values.stream()
                .map(value -> value instanceof String text ? Spelling.literal(text) : value.toString())
                .toList());
    }

    private String ofKind(TypeRef type) {
        return switch (type.kind()) {
            case "primitive" ->
                "integer".equals(type.primitive()) ? "number" : Objects.requireNonNull(type.primitive());
            case "array" -> {
                TypeRef element = Objects.requireNonNull(type.of());
                yield element.optional() || element.values() != null
                        ? "Array<" + of(element) + ">"
                        : of(element) + "[]";
            }
            case "map" -> {
                String value = of(Objects.requireNonNull(type.of()));
                List<Object> keys = type.keys();
                yield keys == null
                        ? "Record<string, " + value + ">"
                        : "Partial<Record<" + literals(keys) + ", " + value + ">>";
            }
            case "ref" -> name(Objects.requireNonNull(type.ref()));
            case "object" -> closed(members(Objects.requireNonNull(type.object()), true));
            default -> "binary".equals(type.format()) ? "Blob" : "unknown";
        };
    }

    String args(@Nullable TypeRef args) {
        return args == null ? NO_KEYS : of(args);
    }

    String result(Endpoint endpoint) {
        TypeRef result = endpoint.result();
        boolean rest = endpoint.transport().equals("rest");
        if (result == null || (rest && endpoint.method().equals("HEAD"))) {
            return "void";
        }
        // Bytes are Base64 in JSON, unless the handler gives them a content type.
        return rest && "byte".equals(result.format()) ? "string | Blob" : of(result);
    }

    /**
     * Writes an object's properties.
     *
     * @param input whether callers write it. They may give undefined for an optional key, as JSON drops that.
     */
    Block members(Definition object, boolean input) {
        Block block = new Block();
        for (Member field : object.fields()) {
            String tag = tagLiteral(object, field);
            String type = tag != null ? tag : of(field.type());
            boolean optional = field.optional() && tag == null;
            boolean omissible = optional && input && !type.equals("unknown");
            block.add(Doc.of(field), field.name(), optional, omissible ? type + " | undefined" : type);
        }
        return object.open() ? block.index("string", "unknown") : block;
    }

    /** Returns the one value that a variant's tag can have, or null if the field is no tag. */
    static @Nullable String tagLiteral(Definition object, Member field) {
        Definition.Tag tag = object.tag();
        if (tag == null || !field.name().equals(tag.property())) {
            return null;
        }
        String primitive = field.type().primitive();
        boolean bare = primitive != null
                && !primitive.equals("string")
                && tag.value().matches("true|false|-?(0|[1-9]\\d{0,14})");
        return bare ? tag.value() : Spelling.literal(tag.value());
    }

    /** Returns the key of the object that wraps a variant's fields, if there is one. */
    static @Nullable String wrapperKey(Definition object) {
        Definition.Tag tag = object.tag();
        return tag != null && tag.property() == null ? tag.value() : null;
    }

    /** Returns the object or union that a GraphQL selection on this type picks from, or null for a leaf. */
    @Nullable
    String selectable(@Nullable TypeRef type) {
        if (type == null || type.kind().equals("array")) {
            return type == null ? null : selectable(type.of());
        }
        String ref = type.ref();
        return ref != null && definition(ref).values() == null ? ref : null;
    }

    Definition definition(String ref) {
        return Objects.requireNonNull(refs.get(ref), ref);
    }

    static String closed(Block block) {
        return block.isEmpty() ? NO_KEYS : block.compact();
    }

    static String union(List<String> types) {
        return types.isEmpty() ? "never" : String.join(" | ", types);
    }
}
