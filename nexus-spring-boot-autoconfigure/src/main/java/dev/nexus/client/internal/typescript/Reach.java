package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the named types that some types lead to. */
final class Reach {

    private final SortedSet<String> found = new TreeSet<>();
    private final Deque<String> waiting = new ArrayDeque<>();

    private Reach() {}

    static SortedSet<String> from(Manifest manifest, Stream<@Nullable TypeRef> roots) {
        Reach reach = new Reach();
        roots.forEach(reach::use);
        for (String ref = reach.waiting.poll(); ref != null; ref = reach.waiting.poll()) {
            reach.enter(Objects.requireNonNull(manifest.refs().get(ref), ref));
        }
        return reach.found;
    }

    static List<Member> computed(Definition definition) {
        return Objects.requireNonNullElse(definition.computed(), List.of());
    }

    private void use(@Nullable TypeRef type) {
        if (type == null) {
            return;
        }
        use(type.of());
        if (type.object() != null) {
            enter(type.object());
        }
        if (type.ref() != null) {
            add(type.ref());
        }
    }

    private void enter(Definition definition) {
        definition.fields().forEach(field -> use(field.type()));
        computed(definition).forEach(field -> use(field.type()));
        if (definition.variants() != null) {
            definition.variants().forEach(variant -> add(variant.ref()));
        }
    }

    private void add(String ref) {
        if (found.add(ref)) {
            waiting.add(ref);
        }
    }
}
