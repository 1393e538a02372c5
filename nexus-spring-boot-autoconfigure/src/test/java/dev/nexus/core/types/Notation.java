package dev.nexus.core.types;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints a type on one line, as in {@code Pet{name: STRING, tags?: [STRING]|null}}. A named type is spelled out the
 * first time only.
 */
final class Notation {

    private final WireTypes types;
    private final Set<String> seen = new HashSet<>();

    private Notation(WireTypes types) {
        this.types = types;
    }

    static String of(TypeUse use, WireTypes types) {
        return new Notation(types).use(use);
    }

    private String use(TypeUse use) {
        return type(use.type()) + (use.nullable() ? "|null" : "");
    }

    private String type(WireType type) {
        if (type instanceof WireType.ListOf list) {
            return "[" + use(list.element()) + "]";
        }
        if (type instanceof WireType.MapOf map) {
            return "{*: " + use(map.value()) + "}";
        }
        if (type instanceof WireType.Ref ref) {
            return ref.name() + (seen.add(ref.name()) ? definition(types.resolve(ref)) : "");
        }
        return type.toString();
    }

    private String definition(NamedType type) {
        if (type instanceof NamedType.EnumType choice) {
            return choice.constants().stream()
                    .map(NamedType.Constant::wireValue)
                    .collect(Collectors.joining(", ", "(", ")"));
        }
        if (type instanceof NamedType.UnionType union) {
            return union.variants().stream().map(this::type).collect(Collectors.joining(" | ", "<", ">"));
        }
        NamedType.ObjectType object = (NamedType.ObjectType) type;
        List<String> parts = new ArrayList<>();
        if (object.tag() != null) {
            parts.add(Objects.requireNonNullElse(object.tag().property(), "") + "="
                    + object.tag().value());
        }
        object.properties().stream()
                .sorted(Comparator.comparing(Property::name))
                .forEach(each -> parts.add(property(each)));
        if (object.open()) {
            parts.add("...");
        }
        return "{" + String.join(", ", parts) + "}";
    }

    private String property(Property property) {
        return property.name()
                + switch (property.presence()) {
                    case ALWAYS -> ": " + use(property.use());
                    case OPTIONAL -> "?: " + use(property.use());
                    case OPTIONAL_NEVER_NULL -> "?: " + type(property.use().type());
                };
    }
}
