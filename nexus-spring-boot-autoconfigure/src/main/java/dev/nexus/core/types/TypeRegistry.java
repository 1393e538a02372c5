package dev.nexus.core.types;

import dev.nexus.WireName;
import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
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

    private static final java.util.regex.Pattern NAME = java.util.regex.Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    private static final int MAX_NAME_LENGTH = 200;

    private final Map<String, JavaType> owners = new HashMap<>();
    private final Set<WireType.Ref> started = new HashSet<>();
    private final Map<WireType.Ref, NamedType> definitions = new HashMap<>();
    private final WiringProblems problems;

    TypeRegistry(WiringProblems problems) {
        this.problems = problems;
    }

    /** Defines a type unless that is done or under way. The suffix sets apart a second shape of one class. */
    WireType.Ref define(JavaType type, String suffix, Direction direction, Function<String, NamedType> definition) {
        String name = nameOf(type) + suffix;
        checkName(type, name);
        WireType.Ref ref = new WireType.Ref(name, direction);
        if (started.add(ref)) {
            try {
                definitions.put(ref, definition.apply(name));
            } catch (RuntimeException e) {
                started.remove(ref);
                throw e;
            }
        }
        return ref;
    }

    private void checkName(JavaType type, String name) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw new UndescribableTypeException(
                    "The type arguments of " + type.getRawClass().getName() + " grow without end.",
                    "Let the recursive property use the same type arguments as its owner.");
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

    static String suffixWithout(List<String> properties) {
        return properties.isEmpty()
                ? ""
                : properties.stream()
                        .map(name -> StringUtils.capitalize(name.replaceAll("\\W", "_")))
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
