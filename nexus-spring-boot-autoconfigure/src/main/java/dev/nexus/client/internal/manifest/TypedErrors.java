package dev.nexus.client.internal.manifest;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.ComputedFields;
import dev.nexus.core.catalog.DeclaredError;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the typed errors that a call can end in. On GraphQL, those of the computed fields in its result count too. */
final class TypedErrors {

    private final WireTypes types;
    private final List<Operation> computed;

    TypedErrors(WireTypes types, List<Catalog.Exposed<Exposure>> listed) {
        this.types = types;
        this.computed = listed.stream()
                .filter(one -> one.exposure() instanceof Exposure.Computed)
                .map(Catalog.Exposed::operation)
                .toList();
    }

    /** Returns null if there are none. */
    @Nullable
    List<TypedError> of(Operation operation, boolean graphQl, TypePool pool) {
        Map<String, DeclaredError> found = new TreeMap<>();
        boolean more =
                graphQl && computed.stream().anyMatch(field -> !field.errors().isEmpty());
        (more ? withFields(operation) : Set.of(operation))
                .forEach(one -> one.errors().forEach(error -> found.put(error.reason(), error)));
        return found.isEmpty()
                ? null
                : found.values().stream()
                        .map(error -> new TypedError(
                                error.reason(), error.status(), pool.of(new TypeUse(error.details(), false))))
                        .toList();
    }

    private Set<Operation> withFields(Operation root) {
        Set<Operation> reached = new HashSet<>();
        Set<WireType> seen = new HashSet<>();
        Deque<WireType> waiting = new ArrayDeque<>();
        enter(root, reached, waiting);
        for (WireType type = waiting.poll(); type != null; type = waiting.poll()) {
            type.visit(scalar -> {}, list -> waiting.add(list.element().type()), map -> {}, ref -> {
                if (seen.add(ref)) {
                    types.resolve(ref)
                            .visit(
                                    object -> object.properties()
                                            .forEach(property ->
                                                    waiting.add(property.use().type())),
                                    enumeration -> {},
                                    union -> waiting.addAll(union.variants()));
                    computed.stream()
                            .filter(field -> belongsTo(field, ref))
                            .forEach(field -> enter(field, reached, waiting));
                }
            });
        }
        return reached;
    }

    private boolean belongsTo(Operation field, WireType.Ref ref) {
        WireType.Ref parent = Objects.requireNonNull(field.signature().parent()).type();
        return parent.equals(ref) || ComputedFields.owners(parent, types).contains(ref);
    }

    private static void enter(Operation operation, Set<Operation> reached, Deque<WireType> waiting) {
        Described value = operation.result().value();
        if (reached.add(operation) && value != null) {
            waiting.add(value.use().type());
        }
    }
}
