package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.Member;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one export for each of the manifest's named types. */
final class NamedTypes {

    private final Set<String> refs;
    private final Set<String> inputs;
    private final TypeExpressions types;

    NamedTypes(Manifest manifest, TypeExpressions types) {
        this.refs = new TreeSet<>(manifest.refs().keySet());
        this.types = types;
        this.inputs = Reach.from(
                manifest,
                Stream.concat(
                        manifest.endpoints().stream().map(Endpoint::args),
                        manifest.refs().values().stream()
                                .flatMap(type -> Reach.computed(type).stream())
                                .map(Member::args)));
    }

    /** Returns the declarations, each after an empty line. */
    String declarations() {
        return refs.stream().map(ref -> "\n" + declaration(ref) + "\n").collect(Collectors.joining());
    }

    private String declaration(String ref) {
        Definition type = types.definition(ref);
        String export = Doc.of(type.description(), type.deprecationReason()).text() + "export ";
        String alias = export + "type " + types.name(ref) + " =";
        if (type.values() != null) {
            return alias + enumeration(type.values()) + ";";
        }
        if (type.variants() != null) {
            return alias + " " + union(type.variants(), inputs.contains(ref)) + ";";
        }
        Block body = types.members(type, inputs.contains(ref));
        String wrapper = TypeExpressions.wrapperKey(type);
        if (wrapper != null) {
            body = new Block().add(wrapper, TypeExpressions.closed(body));
        }
        return body.isEmpty()
                ? alias + " " + TypeExpressions.NO_KEYS + ";"
                : export + "interface " + types.name(ref) + " " + body.text();
    }

    private static String enumeration(List<Definition.Value> values) {
        if (values.stream().allMatch(value -> value.description() == null && value.deprecationReason() == null)) {
            return " "
                    + TypeExpressions.union(values.stream()
                            .map(value -> Spelling.literal(value.value()))
                            .toList());
        }
        return values.stream()
                .map(value -> Doc.of(value.description(), value.deprecationReason())
                                .text() + "| " + Spelling.literal(value.value()))
                .map(value -> "\n" + Block.indented(value))
                .collect(Collectors.joining());
    }

    private String union(List<Definition.Variant> variants, boolean input) {
        return TypeExpressions.union(variants.stream()
                .map(variant -> input ? exclusive(variant, variants) : types.name(variant.ref()))
                .toList());
    }

    /** Forbids the other variants' wrappers, which TypeScript would allow side by side in one literal. */
    private String exclusive(Definition.Variant variant, List<Definition.Variant> all) {
        Block others = new Block();
        for (Definition.Variant other : all) {
            String key = TypeExpressions.wrapperKey(types.definition(other.ref()));
            if (key != null && !other.equals(variant)) {
                others.add(Doc.NONE, key, true, "never");
            }
        }
        String name = types.name(variant.ref());
        return others.isEmpty() ? name : "(" + name + " & " + others.compact() + ")";
    }
}
