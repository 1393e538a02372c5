package dev.nexus.grpc.internal;

import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.core.wiring.WiringProblems;
import java.util.HashSet;
import java.util.Set;
import org.springframework.core.ResolvableType;

/** Refuses the types whose values protobuf could not carry whole. */
final class CarrierCheck {

    private final WireTypes types;
    private final WiringProblems problems;
    private final Set<WireType.Ref> seenInMaps = new HashSet<>();

    CarrierCheck(WireTypes types, WiringProblems problems) {
        this.types = types;
        this.problems = problems;
    }

    static ResolvableType elementOf(ResolvableType list) {
        return list.isArray()
                ? list.getComponentType()
                : list.as(Iterable.class).getGeneric(0);
    }

    void checkObject(NamedType.ObjectType object) {
        if (object.open()) {
            problems.add(
                    object.javaClass().getName(),
                    "Protobuf cannot carry it, since it has properties that are not declared.",
                    "Replace @JsonAnyGetter and @JsonAnySetter with a Map property.");
        }
    }

    void checkValue(WireType type, ResolvableType java, Declaration declaration, String where) {
        if (Declared.isWrapper(java)) {
            checkValue(type, java.getGeneric(0), declaration.content(), where);
            return;
        }
        type.visit(
                scalar -> {},
                list -> checkList(list, java, declaration, where),
                map -> {
                    checkValue(map.value().type(), java.asMap().getGeneric(1), declaration.content(), where);
                    checkInMap(map.value().type(), where);
                },
                ref -> {});
    }

    private void checkList(WireType.ListOf list, ResolvableType java, Declaration declaration, String where) {
        boolean holdsNull =
                Declared.isWrapper(elementOf(java)) || declaration.content().explicitlyNullable();
        if (holdsNull && list.element().type() != Scalar.JSON) {
            problems.add(
                    where,
                    "Protobuf cannot carry it, since a repeated field has no null elements.",
                    "Leave the absent elements out, or put each in a record with a nullable component.");
        }
        checkValue(list.element().type(), elementOf(java), declaration.content(), where);
    }

    /** A map's values are read from its JSON, where only a tag tells which variant each is. */
    private void checkInMap(WireType type, String where) {
        if (type.innermost() instanceof WireType.Ref ref
                && ref.direction() == Direction.OUTPUT
                && seenInMaps.add(ref)) {
            types.resolve(ref)
                    .visit(
                            object -> object.properties()
                                    .forEach(property ->
                                            checkInMap(property.use().type(), where)),
                            enumeration -> {},
                            union -> checkVariantsInMap(union, where));
        }
    }

    private void checkVariantsInMap(NamedType.UnionType union, String where) {
        if (types.variants(union).stream().anyMatch(variant -> variant.tag() == null)) {
            problems.add(
                    where,
                    "Inside a map, the subtypes of " + union.name() + " cannot be told apart for protobuf.",
                    "Give " + union.javaClass().getSimpleName() + " a @JsonTypeInfo with type names.");
        }
        union.variants().forEach(variant -> checkInMap(variant, where));
    }
}
