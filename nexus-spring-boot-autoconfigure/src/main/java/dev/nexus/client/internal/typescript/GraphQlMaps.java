package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes {@code GraphqlOps}, and {@code GraphqlTypes} from which a selection's result is worked out. */
final class GraphQlMaps {

    private final Manifest manifest;
    private final TypeExpressions types;
    private final List<Endpoint> fields;

    GraphQlMaps(Manifest manifest, TypeExpressions types) {
        this.manifest = manifest;
        this.types = types;
        this.fields = manifest.endpoints().stream()
                .filter(endpoint -> endpoint.transport().equals("graphql"))
                .toList();
    }

    Block operations() {
        Map<String, List<Endpoint>> byKey = new TreeMap<>();
        fields.forEach(field ->
                byKey.computeIfAbsent(key(field), key -> new ArrayList<>()).add(field));
        Block map = new Block();
        byKey.forEach((key, all) -> map.add(
                all.size() == 1 ? Doc.of(all.get(0)) : Doc.NONE,
                key,
                TypeExpressions.union(all.stream()
                        .map(field -> operation(field, all.size() == 1 ? Doc.NONE : Doc.of(field)))
                        .toList())));
        return map;
    }

    /** Of several schemas with one field, client.js gives the plain name to the one with the shortest path. */
    private String key(Endpoint field) {
        boolean yields = fields.stream()
                .anyMatch(other -> !other.equals(field)
                        && other.name().equals(field.name())
                        && other.method().equals(field.method())
                        && other.path().length() <= field.path().length());
        return yields ? field.module() + "." + field.name() : field.name();
    }

    private String operation(Endpoint field, Doc doc) {
        Block entry = new Block()
                .add(doc, "kind", Spelling.literal(field.method()))
                .add("args", types.args(field.args()))
                .add("return", types.result(field));
        return withSource(entry, field.result()).compact();
    }

    Block selectable() {
        Block map = new Block();
        for (String ref : Reach.from(manifest, fields.stream().map(Endpoint::result))) {
            Definition type = types.definition(ref);
            if (type.variants() != null) {
                map.add(
                        ref,
                        TypeExpressions.union(
                                type.variants().stream().map(this::variant).toList()));
            } else if (type.values() == null) {
                map.add(ref, object(type).text());
            }
        }
        return map;
    }

    private String variant(Definition.Variant variant) {
        String name = Spelling.literal(variant.ref());
        String shape = "GraphqlTypes[" + name + "]";
        Definition.Tag tag = types.definition(variant.ref()).tag();
        if (tag == null) {
            return "(" + shape + " & { typename: " + name + " })";
        }
        return tag.property() == null ? shape : "(" + shape + " & { tag: " + Spelling.literal(tag.property()) + " })";
    }

    private Block object(Definition type) {
        Block members = new Block();
        for (Member field : type.fields()) {
            String tag = TypeExpressions.tagLiteral(type, field);
            Block entry = new Block().add("return", tag != null ? tag : alwaysPresent(field));
            members.add(
                    Doc.of(field), field.name(), withSource(entry, field.type()).compact());
        }
        for (Member field : Reach.computed(type)) {
            Block entry = new Block().add("args", types.args(field.args())).add("return", types.of(field.type()));
            members.add(
                    Doc.of(field), field.name(), withSource(entry, field.type()).compact());
        }
        Block shape = new Block().add("fields", members.text());
        String wrapper = TypeExpressions.wrapperKey(type);
        return wrapper == null ? shape : shape.add("wrapper", Spelling.literal(wrapper));
    }

    /** GraphQL answers with null where JSON would leave the key out. */
    private String alwaysPresent(Member field) {
        String type = types.of(field.type());
        return field.optional() && !field.type().optional() ? type + " | null" : type;
    }

    private Block withSource(Block entry, @Nullable TypeRef type) {
        String source = types.selectable(type);
        return source == null ? entry : entry.add("of", Spelling.literal(source));
    }
}
