package dev.nexus.core.types;

import dev.nexus.WireName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JavaType;

/** Gives out the names of types. Several types may want one name for as long as no caller sees it. */
final class TypeNamespace {

    static final String SAME_ARGUMENTS = "Let the recursive property use the same type arguments as its owner.";

    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    private static final int MAX_NAME_LENGTH = 200;

    /** Sets apart the later owners of a name. No schema can spell it. */
    private static final String RIVAL = "#";

    private final Map<String, List<Owner>> owners = new HashMap<>();
    private final Map<String, JavaType> types = new HashMap<>();
    private final Set<String> shown = new HashSet<>();

    /** Returns the key of a type that wants a name. That is the name itself, unless another type came first. */
    String claim(String name, JavaType type, @Nullable Class<?> view) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw tooLong(type);
        }
        if (!NAME.matcher(name).matches()) {
            throw new UndescribableTypeException(
                    type,
                    "schemas cannot spell the name '" + name + "'",
                    "Give it a @WireName of ASCII letters, digits and underscores.");
        }
        Owner owner = new Owner(type.toCanonical(), view);
        List<Owner> rivals = owners.computeIfAbsent(name, first -> new ArrayList<>());
        if (!rivals.contains(owner)) {
            if (shown.contains(name)) {
                throw clash(name, rivals.get(0), owner);
            }
            rivals.add(owner);
        }
        int place = rivals.indexOf(owner);
        String key = place == 0 ? name : name + RIVAL + place;
        types.putIfAbsent(key, type);
        return key;
    }

    /** Notes that callers see the name behind a key, so that it must have one owner. */
    void show(String key) {
        String name = key.contains(RIVAL) ? key.substring(0, key.indexOf(RIVAL)) : key;
        List<Owner> rivals = Objects.requireNonNull(owners.get(name), name);
        if (shown.add(name) && rivals.size() > 1) {
            throw clash(name, rivals.get(0), rivals.get(1));
        }
    }

    JavaType ownerOf(String key) {
        return Objects.requireNonNull(types.get(key), key);
    }

    private static UndescribableTypeException tooLong(JavaType type) {
        String fault = "a name of more than " + MAX_NAME_LENGTH + " characters";
        return type.getBindings().isEmpty()
                ? new UndescribableTypeException(type, "it has " + fault, "Give it a shorter @WireName.")
                : new UndescribableTypeException(
                        "The type arguments of %s grow without end, or give it %s."
                                .formatted(type.getRawClass().getName(), fault),
                        SAME_ARGUMENTS + " If none is recursive, give the types a shorter @WireName.");
    }

    private static UndescribableTypeException clash(String name, Owner first, Owner second) {
        return new UndescribableTypeException(
                "The types %s and %s would both be named '%s'.".formatted(first, second, name),
                first.type().equals(second.type())
                        ? "Give one of the views another name with @WireName."
                        : "Give one of them another name with @WireName.");
    }

    static String nameOf(JavaType type) {
        if (type.isArrayType()) {
            return "ArrayOf" + nameOf(type.getContentType());
        }
        String base = nameOf(type.getRawClass());
        List<JavaType> arguments = type.getBindings().getTypeParameters();
        return arguments.isEmpty()
                ? base
                : arguments.stream().map(TypeNamespace::nameOf).collect(Collectors.joining("And", base + "Of", ""));
    }

    static String nameOf(Class<?> type) {
        WireName wireName = type.getAnnotation(WireName.class);
        return wireName != null ? wireName.value() : StringUtils.capitalize(type.getSimpleName());
    }

    private record Owner(String type, @Nullable Class<?> view) {

        @Override
        public String toString() {
            return view == null ? type : type + " in the view " + view.getName();
        }
    }
}
