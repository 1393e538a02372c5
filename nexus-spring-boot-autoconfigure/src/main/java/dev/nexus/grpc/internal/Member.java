package dev.nexus.grpc.internal;

import dev.nexus.Arg;
import dev.nexus.Omittable;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A property or an argument that becomes a field.
 *
 * @param omittable whether leaving it out means something else than null or empty does
 */
record Member(Property property, Declared declared, int number, boolean omittable) {

    private static final String PATCH_SUFFIX = "MergePatch";

    static List<Member> of(NamedType.ObjectType object, Direction direction, WiringProblems problems) {
        List<Property> carried = carried(object);
        Numbering numbers = new Numbering(Declared.members(object.javaClass(), carried), problems);
        boolean patch = object.name().endsWith(PATCH_SUFFIX);
        return carried.stream()
                .map(property -> of(property, numbers.of(property.javaPath()), direction, patch))
                .toList();
    }

    /** Numbers the parameters in order, with the members of a flattened one in its place. */
    static List<Member> ofArguments(Operation operation, Catalog catalog, WiringProblems problems) {
        Signature signature = operation.signature();
        if (!signature.slots(Slot.Patch.class).isEmpty()) {
            return ofPatch(operation, catalog, problems);
        }
        List<Declared> all = new ArrayList<>();
        Map<String, List<String>> paths = new HashMap<>();
        Map<String, Integer> sharedPins = new HashMap<>();
        Slot.Flattened flattened = signature.flattened();
        List<Declared> members = new ArrayList<>();
        if (flattened != null) {
            List<Property> carried = new ArrayList<>(carried(flattened.object()));
            carried.removeAll(flattened.withheld());
            members.addAll(Declared.members(flattened.object().javaClass(), carried));
            for (Property property : carried) {
                String argument = flattened.filledBy().get(property.name());
                if (argument == null) {
                    paths.put(property.name(), property.javaPath());
                } else {
                    Declared filled = members.stream()
                            .filter(member -> member.javaPath().equals(property.javaPath()))
                            .findFirst()
                            .orElseThrow();
                    members.remove(filled);
                    sharedPins.compute(argument, (name, none) -> filled.pin());
                }
            }
        }
        for (int i = 0; i < signature.slots().size(); i++) {
            int index = i;
            // Release 0.1.0 took these for arguments, and the parameters after them must keep their numbers.
            Runnable keepNumber = () -> all.add(Declared.parameter(operation.handler(), index));
            signature
                    .slots()
                    .get(i)
                    .visit(
                            named -> {
                                Declared parameter = Declared.parameter(operation.handler(), index);
                                String name = named.argument().name();
                                all.add(parameter.pin() != null ? parameter : parameter.withPin(sharedPins.get(name)));
                                paths.put(name, parameter.javaPath());
                            },
                            header -> {
                                if (header.binding().declaration().find(Arg.class) == null) {
                                    keepNumber.run();
                                }
                            },
                            object -> all.addAll(object.equals(flattened) ? members : List.of()),
                            composed -> composed.arguments().forEach(argument -> {
                                Declared part = Declared.part(operation.handler(), index, argument);
                                all.add(part);
                                paths.put(argument.name(), part.javaPath());
                            }),
                            patch -> {},
                            upload -> {},
                            supplied -> {
                                if (supplied.type() == Locale.class) {
                                    keepNumber.run();
                                }
                            },
                            caller -> {},
                            headers -> {},
                            parent -> {});
        }
        Numbering numbers = new Numbering(all, problems);
        List<Member> arguments = new ArrayList<>();
        for (Property argument : signature.arguments()) {
            List<String> path = paths.get(argument.name());
            if (path != null) {
                arguments.add(of(argument, numbers.of(path), Direction.INPUT, false));
            }
        }
        return arguments;
    }

    /** A resource's update has no parameters to pin, so its id and version take the entity's numbers too. */
    private static List<Member> ofPatch(Operation operation, Catalog catalog, WiringProblems problems) {
        Slot.Patch patch = operation.signature().slots(Slot.Patch.class).get(0);
        CrudResource resource = catalog.resources().stream()
                .filter(one -> one.operations().containsValue(operation.id()))
                .findFirst()
                .orElseThrow();
        NamedType.ObjectType entity = (NamedType.ObjectType) catalog.types().resolve(resource.entity());
        Map<Property, Property> sources = new LinkedHashMap<>();
        for (Property argument : operation.signature().arguments()) {
            String name = sources.isEmpty() ? resource.idProperty() : argument.name();
            sources.put(argument, Objects.requireNonNullElse(entity.property(name), argument));
        }
        Numbering numbers =
                new Numbering(Declared.members(entity.javaClass(), List.copyOf(sources.values())), problems);
        Set<String> patched = patch.properties().stream().map(Property::name).collect(Collectors.toSet());
        return sources.entrySet().stream()
                .map(source -> of(
                        source.getKey(),
                        numbers.of(source.getValue().javaPath()),
                        Direction.INPUT,
                        patched.contains(source.getKey().name())))
                .toList();
    }

    private static Member of(Property property, Numbering.Numbered place, Direction direction, boolean patch) {
        boolean omittable = patch || place.declared().type().toClass() == Omittable.class;
        return new Member(property, place.declared(), place.number(), omittable && direction == Direction.INPUT);
    }

    private static List<Property> carried(NamedType.ObjectType object) {
        return object.properties().stream()
                .filter(property -> !ProtoNames.isTag(object, property))
                .toList();
    }
}
