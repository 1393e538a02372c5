package dev.nexus.core.types;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Every named type of an application, sorted by name. */
public final class WireTypes {

    private final Map<Direction, SortedMap<String, NamedType>> types = new EnumMap<>(Direction.class);

    private final Map<WireType.Ref, View> views;

    WireTypes(Map<WireType.Ref, NamedType> definitions, Map<WireType.Ref, View> views) {
        this.views = Map.copyOf(views);
        for (Direction direction : Direction.values()) {
            types.put(direction, new TreeMap<>());
        }
        definitions.forEach((ref, type) -> table(ref.direction()).put(ref.name(), type));
    }

    public NamedType resolve(WireType.Ref ref) {
        return Objects.requireNonNull(table(ref.direction()).get(ref.name()), ref.name());
    }

    /** Returns the view that gave a shape, or null if it is seen through none. */
    public @Nullable View viewOf(WireType.Ref ref) {
        return views.get(ref);
    }

    public List<NamedType> all(Direction direction) {
        return List.copyOf(table(direction).values());
    }

    public List<NamedType.ObjectType> variants(NamedType.UnionType union) {
        return union.variants().stream()
                .map(ref -> (NamedType.ObjectType) resolve(ref))
                .toList();
    }

    /** Returns the objects that a value of a type can be: one, the variants of a union, or none. */
    public List<NamedType.ObjectType> shapes(WireType type) {
        if (!(type instanceof WireType.Ref ref)) {
            return List.of();
        }
        NamedType named = resolve(ref);
        return switch (named.kind()) {
            case OBJECT -> List.of((NamedType.ObjectType) named);
            case UNION -> variants((NamedType.UnionType) named);
            case ENUM -> List.of();
        };
    }

    public NamedType.@Nullable EnumType asEnum(WireType type) {
        return type instanceof WireType.Ref ref && resolve(ref) instanceof NamedType.EnumType found ? found : null;
    }

    private SortedMap<String, NamedType> table(Direction direction) {
        return Objects.requireNonNull(types.get(direction));
    }
}
