package dev.nexus.graphql.internal;

import dev.nexus.core.catalog.ComputedFields;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.core.wiring.WiringProblems;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the types that one schema's operations reach, and names them and their fields. */
final class SchemaPlanner {

    private static final Set<String> RESERVED =
            Set.of("Query", "Mutation", "Subscription", "ID", "String", "Int", "Float", "Boolean");
    private static final String RENAME_TYPE = "Give it another name with @WireName.";

    private final WireTypes types;
    private final WiringProblems problems;
    private final Set<WireType.Ref> reached = new HashSet<>();
    private final SortedMap<String, NamedType> named = new TreeMap<>();
    private final Set<String> inputs = new HashSet<>();
    private final Set<Scalar> scalars = EnumSet.noneOf(Scalar.class);
    private final SortedMap<String, Map<String, SchemaField>> fields = new TreeMap<>();

    private SchemaPlanner(WireTypes types, WiringProblems problems) {
        this.types = types;
        this.problems = problems;
    }

    /** Plans a schema. A computed field extends one of {@code foreignTypes} if nothing else reaches its parent. */
    static SchemaPlan plan(
            WireTypes types, List<Operation> operations, Set<String> foreignTypes, WiringProblems problems) {
        SchemaPlanner planner = new SchemaPlanner(types, problems);
        operations.forEach(planner::addRootFields);
        planner.addComputedFields(operations, foreignTypes);
        planner.finishTypes();
        planner.fillEmptyTypes();
        return new SchemaPlan(types, planner.named, planner.inputs, planner.scalars, planner.fields);
    }

    private void addRootFields(Operation operation) {
        for (Exposure exposure : operation.exposures()) {
            if (exposure instanceof Exposure.GraphQl root) {
                SchemaField field = SchemaField.of(operation, root.root() == Exposure.Root.SUBSCRIPTION);
                reach(field);
                add(GraphQlNames.root(root.root()), root.name(), field, operation.where());
            }
        }
    }

    private void addComputedFields(List<Operation> operations, Set<String> foreignTypes) {
        Map<Operation, WireType.Ref> computed = new LinkedHashMap<>();
        for (Operation operation : operations) {
            Slot.Parent parent = operation.signature().parent();
            if (parent != null) {
                computed.put(operation, parent.type());
                reach(SchemaField.of(operation, false));
            }
        }
        computed.forEach((operation, parent) -> {
            // The whole type would name what a view hides, so a field alone does not bring it in.
            if (!foreignTypes.contains(parent.name())
                    && reached.stream()
                            .noneMatch(shape -> types.viewOf(shape) != null
                                    && ComputedFields.isShapeOfParent(operation, shape, types))) {
                reach(parent);
            }
        });
        computed.forEach((operation, parent) -> {
            List<String> owners = owners(operation, parent, foreignTypes);
            if (owners.isEmpty()) {
                problems.add(
                        operation.where(),
                        "Callers see %s only through a @JsonView, and this field is in none of those views."
                                .formatted(parent.name()),
                        "Put @JsonView on this method too, with the view that may show it.");
            }
            for (Exposure exposure : operation.exposures()) {
                if (exposure instanceof Exposure.Computed field) {
                    owners.forEach(
                            owner -> add(owner, field.name(), SchemaField.of(operation, false), operation.where()));
                }
            }
        });
    }

    /** A field of a sealed type is on each variant, and a field of a class is on its reduced shapes too. */
    private List<String> owners(Operation field, WireType.Ref parent, Set<String> foreignTypes) {
        List<WireType.Ref> whole = ComputedFields.owners(parent, types);
        return Stream.concat(
                        foreignTypes.contains(parent.name()) ? whole.stream() : Stream.empty(),
                        reached.stream().filter(shape -> ComputedFields.isOn(field, shape, types)))
                .map(WireType.Ref::name)
                .distinct()
                .sorted()
                .toList();
    }

    private void reach(SchemaField field) {
        reach(field.use().type());
        if (field.operation() != null) {
            reachInputs(field.arguments(), field.operation().where());
        }
    }

    private void reachInputs(List<Property> properties, String where) {
        properties.forEach(property -> reach(property.use().type()));
        checkDistinct(properties.stream().map(Property::name).toList(), GraphQlNames::field, where);
    }

    private void reach(WireType type) {
        type.visit(
                scalar -> {
                    if (!GraphQlNames.isBuiltIn(scalar)) {
                        scalars.add(scalar == Scalar.FILE ? Scalar.JSON : scalar);
                    }
                },
                list -> reach(list.element().type()),
                map -> scalars.add(Scalar.JSON),
                ref -> {
                    if (reached.add(ref)) {
                        define(GraphQlNames.type(ref, types), types.resolve(ref), ref.direction());
                    }
                });
    }

    private void define(String name, NamedType type, Direction direction) {
        String where = type.javaClass().getName();
        NamedType other = named.putIfAbsent(name, type);
        if (other != null && !other.javaClass().equals(type.javaClass())) {
            problems.add(
                    where,
                    "It and %s would both be the GraphQL type '%s'."
                            .formatted(other.javaClass().getName(), name),
                    "Give one of them another name with @WireName.");
        }
        if (direction == Direction.INPUT && !(type instanceof NamedType.EnumType)) {
            inputs.add(name);
        }
        type.visit(
                object -> defineObject(name, object, direction, where),
                enumeration -> checkDistinct(
                        enumeration.constants().stream()
                                .map(NamedType.Constant::wireValue)
                                .toList(),
                        GraphQlNames::enumValue,
                        where),
                union -> union.variants().forEach(this::reach));
    }

    private void defineObject(String name, NamedType.ObjectType object, Direction direction, String where) {
        if (direction == Direction.INPUT) {
            reachInputs(SchemaPlan.inputProperties(object), where);
        } else {
            NamedType.Tag tag = object.tag();
            if (tag != null && tag.property() != null && object.property(tag.property()) == null) {
                add(name, tag.property(), SchemaField.of(tag), where);
            }
            for (Property property : object.properties()) {
                add(name, property.name(), SchemaField.of(property), where);
                reach(property.use().type());
            }
        }
    }

    private void add(String type, String wireName, SchemaField field, String where) {
        String name = GraphQlNames.field(wireName);
        SchemaField other =
                fields.computeIfAbsent(type, key -> new LinkedHashMap<>()).putIfAbsent(name, field);
        if (other != null && !isReportedByTheCatalog(type, wireName, other)) {
            problems.add(
                    where,
                    "'%s' would be the GraphQL field %s.%s, which %s already is."
                            .formatted(
                                    wireName,
                                    type,
                                    name,
                                    other.operation() != null
                                            ? other.operation().where()
                                            : "a property"),
                    field.operation() != null
                            ? "Give the field another name in its annotation."
                            : "Rename one of the properties with @JsonProperty.");
        }
    }

    private static boolean isReportedByTheCatalog(String type, String wireName, SchemaField other) {
        return other.operation() != null
                && other.operation().exposures().stream()
                        .anyMatch(exposure -> exposure instanceof Exposure.GraphQl root
                                && root.name().equals(wireName)
                                && GraphQlNames.root(root.root()).equals(type));
    }

    private void checkDistinct(List<String> wireNames, UnaryOperator<String> naming, String where) {
        Map<String, String> taken = new HashMap<>();
        for (String wireName : wireNames) {
            String other = taken.putIfAbsent(naming.apply(wireName), wireName);
            if (other != null) {
                problems.add(
                        where,
                        "'%s' and '%s' would both be '%s' in GraphQL."
                                .formatted(other, wireName, naming.apply(wireName)),
                        "Rename one of them with @JsonProperty, or with @Arg if it is a parameter.");
            }
        }
    }

    private void finishTypes() {
        Set<String> scalarNames = scalars.stream().map(GraphQlNames::scalar).collect(Collectors.toSet());
        named.forEach((name, type) -> {
            if (RESERVED.contains(name) || scalarNames.contains(name)) {
                problems.add(
                        type.javaClass().getName(),
                        "The schema needs the name '%s' for itself.".formatted(name),
                        RENAME_TYPE);
            }
            if (type instanceof NamedType.UnionType union && !inputs.contains(name)) {
                Map<String, SchemaField> shared = SharedFields.of(types.variants(union), fields);
                if (!shared.isEmpty()) {
                    fields.put(name, shared);
                }
            }
        });
    }

    private void fillEmptyTypes() {
        named.forEach((name, type) -> {
            if (type instanceof NamedType.ObjectType && !inputs.contains(name)) {
                fields.putIfAbsent(name, Map.of(GraphQlNames.EMPTY_FIELD, SchemaField.EMPTY));
            }
        });
    }
}
