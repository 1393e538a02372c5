package dev.nexus.core.types;

import dev.nexus.core.wiring.WiringProblems;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;

/** Names types and keeps their definitions while they are being described. */
final class TypeRegistry {

    private static final int MAX_UNNAMED_DEPTH = 32;

    private final TypeNamespace names = new TypeNamespace();
    private final Map<WireType.Ref, View> viewed = new HashMap<>();
    private final Set<WireType.Ref> started = new HashSet<>();
    private final Map<WireType.Ref, NamedType> definitions = new HashMap<>();
    private final WiringProblems problems;
    private final Views views;
    private int unnamedDepth;
    private @Nullable JavaType parameter;

    TypeRegistry(WiringProblems problems, Views views) {
        this.problems = problems;
        this.views = views;
    }

    Views views() {
        return views;
    }

    /** Describes a parameter. If it is an object, it may be flattened, so its own name does not count as seen yet. */
    <T> T parameter(JavaType type, Supplier<T> description) {
        parameter = type;
        try {
            return description.get();
        } finally {
            parameter = null;
        }
    }

    /** Notes that callers see a type's name. */
    WireType.Ref show(WireType.Ref ref) {
        names.show(ref.name());
        return ref;
    }

    /** Defines a type unless that is done or under way. The suffix sets apart a second shape of one class. */
    WireType.Ref define(JavaType type, String suffix, Direction direction, Function<String, NamedType> definition) {
        return define(type, suffix, direction, definition, TypeNamespace.nameOf(type));
    }

    JavaType ownerOf(String name) {
        return names.ownerOf(name);
    }

    WireType.Ref define(
            JavaType type, String suffix, Direction direction, Function<String, NamedType> definition, String stem) {
        Class<?> view = views.chosen();
        String name = names.claim(stem + suffix + (view == null ? "" : "As" + TypeNamespace.nameOf(view)), type, view);
        WireType.Ref ref = new WireType.Ref(name, direction);
        if (!type.equals(parameter)) {
            show(ref);
        }
        parameter = null;
        if (view != null) {
            viewed.computeIfAbsent(ref, first -> views.of(view, type, stem + suffix));
        }
        if (started.add(ref)) {
            int outerDepth = unnamedDepth;
            unnamedDepth = 0;
            try {
                definitions.put(ref, checkKeys(type, definition.apply(name)));
            } catch (RuntimeException e) {
                started.remove(ref);
                throw e;
            } finally {
                unnamedDepth = outerDepth;
            }
        }
        return ref;
    }

    /** Describes one level of a type. Only a name can end a recursion, so levels without one are counted. */
    <T> T descend(JavaType type, Supplier<T> description) {
        if (unnamedDepth == MAX_UNNAMED_DEPTH) {
            throw new UndescribableTypeException(
                    type,
                    "it contains itself with no object in between",
                    "Put the recursive part in a property of a record, or use JsonNode.");
        }
        unnamedDepth++;
        try {
            return description.get();
        } finally {
            unnamedDepth--;
        }
    }

    private static NamedType checkKeys(JavaType type, NamedType definition) {
        if (definition instanceof NamedType.ObjectType object) {
            Set<String> keys = new HashSet<>();
            for (Property property : object.properties()) {
                if (!keys.add(property.name())) {
                    throw new UndescribableTypeException(
                            type,
                            "it has two properties named '" + property.name() + "'",
                            "Give @JsonUnwrapped a prefix, or rename one of them.");
                }
            }
        }
        return definition;
    }

    static String suffixWithout(Collection<String> properties) {
        return properties.isEmpty()
                ? ""
                : properties.stream()
                        .map(name -> StringUtils.capitalize(name.replaceAll("\\W", "_")))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("And", "Without", ""));
    }

    /** Runs one description. If it fails, notes the problem and answers with a stand-in. */
    <T> T attempt(String where, Supplier<T> description, T standIn) {
        try {
            return description.get();
        } catch (UndescribableTypeException e) {
            problems.add(where, String.valueOf(e.getMessage()), e.remedy());
        } catch (JacksonException e) {
            problems.add(
                    where,
                    "Jackson refuses the type: " + e.getOriginalMessage(),
                    "Correct the type or its Jackson annotations.");
        } catch (StackOverflowError e) {
            // Jackson builds the handlers of all nested types at once, before their names can be checked here.
            problems.add(where, "The type, or its type arguments, nest without end.", TypeNamespace.SAME_ARGUMENTS);
        }
        return standIn;
    }

    @Nullable
    NamedType find(WireType.Ref ref) {
        return definitions.get(ref);
    }

    WireTypes snapshot() {
        return new WireTypes(definitions, viewed);
    }
}
