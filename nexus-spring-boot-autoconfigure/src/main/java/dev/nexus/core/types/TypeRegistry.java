package dev.nexus.core.types;

import dev.nexus.WireName;
import dev.nexus.core.wiring.WiringProblems;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    private static final java.util.regex.Pattern NAME = java.util.regex.Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_UNNAMED_DEPTH = 32;
    private static final String SAME_ARGUMENTS = "Let the recursive property use the same type arguments as its owner.";

    private final Map<String, JavaType> owners = new HashMap<>();
    private final Set<WireType.Ref> started = new HashSet<>();
    private final Map<WireType.Ref, NamedType> definitions = new HashMap<>();
    private final WiringProblems problems;
    private int unnamedDepth;

    TypeRegistry(WiringProblems problems) {
        this.problems = problems;
    }

    /** Defines a type unless that is done or under way. The suffix sets apart a second shape of one class. */
    WireType.Ref define(JavaType type, String suffix, Direction direction, Function<String, NamedType> definition) {
        return define(type, suffix, direction, definition, nameOf(type));
    }

    JavaType ownerOf(String name) {
        return Objects.requireNonNull(owners.get(name), name);
    }

    WireType.Ref define(
            JavaType type, String suffix, Direction direction, Function<String, NamedType> definition, String stem) {
        String name = stem + suffix;
        checkName(type, name);
        WireType.Ref ref = new WireType.Ref(name, direction);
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

    private void checkName(JavaType type, String name) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw new UndescribableTypeException(
                    "The type arguments of " + type.getRawClass().getName() + " grow without end.", SAME_ARGUMENTS);
        }
        if (!NAME.matcher(name).matches()) {
            throw new UndescribableTypeException(
                    type,
                    "schemas cannot spell the name '" + name + "'",
                    "Give it a @WireName of ASCII letters, digits and underscores.");
        }
        JavaType owner = owners.putIfAbsent(name, type);
        if (owner != null && !owner.toCanonical().equals(type.toCanonical())) {
            throw new UndescribableTypeException(
                    "The types %s and %s would both be named '%s'."
                            .formatted(owner.toCanonical(), type.toCanonical(), name),
                    "Give one of them another name with @WireName.");
        }
    }

    private static String nameOf(JavaType type) {
        if (type.isArrayType()) {
            return "ArrayOf" + nameOf(type.getContentType());
        }
        WireName wireName = type.getRawClass().getAnnotation(WireName.class);
        String base = wireName != null
                ? wireName.value()
                : StringUtils.capitalize(type.getRawClass().getSimpleName());
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        return arguments.isEmpty()
                ? base
                : arguments.stream().map(TypeRegistry::nameOf).collect(Collectors.joining("And", base + "Of", ""));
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
            problems.add(where, "The type, or its type arguments, nest without end.", SAME_ARGUMENTS);
        }
        return standIn;
    }

    @Nullable
    NamedType find(WireType.Ref ref) {
        return definitions.get(ref);
    }

    WireTypes snapshot() {
        return new WireTypes(definitions);
    }
}
