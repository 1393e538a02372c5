package dev.nexus.client.internal.manifest;

import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives the catalog's input and output types one pool of names. An input keeps its name unless an output has it too;
 * then it is {@code <Name>Input}. An enum that is read as it is written has one entry.
 */
final class TypeNames {

    private final Map<WireType.Ref, String> names = new HashMap<>();

    TypeNames(WireTypes types) {
        Map<String, NamedType> outputs =
                types.all(Direction.OUTPUT).stream().collect(Collectors.toMap(NamedType::name, type -> type));
        Set<String> taken = new HashSet<>(outputs.keySet());
        types.all(Direction.INPUT).forEach(input -> taken.add(input.name()));
        outputs.keySet().forEach(name -> names.put(new WireType.Ref(name, Direction.OUTPUT), name));
        for (NamedType input : types.all(Direction.INPUT)) {
            NamedType output = outputs.get(input.name());
            String name = input.name();
            if (output != null && !(input instanceof NamedType.EnumType && input.equals(output))) {
                name += "Input";
                while (!taken.add(name)) {
                    name += "_";
                }
            }
            names.put(new WireType.Ref(input.name(), Direction.INPUT), name);
        }
    }

    String of(WireType.Ref ref) {
        return Objects.requireNonNull(names.get(ref), ref.name());
    }
}
