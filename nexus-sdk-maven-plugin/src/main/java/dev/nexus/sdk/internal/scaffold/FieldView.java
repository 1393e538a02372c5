package dev.nexus.sdk.internal.scaffold;

import dev.nexus.sdk.internal.project.Field;
import dev.nexus.sdk.internal.project.FieldType;
import dev.nexus.sdk.internal.project.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A field as Java declares it. */
record FieldView(Field field, EntityView owner) {

    private static final Set<String> LIST_ARGUMENTS = Set.of("limit", "offset", "sort", "search", "store");
    private static final Set<String> CLASS_SUFFIXES = Set.of("Service", "Repository", "ServiceTests");

    /** One constant of an enum. */
    record Constant(String constant, String wireValue) {}

    String property() {
        return Names.camel(field.name());
    }

    String capitalized() {
        return Names.pascal(field.name());
    }

    String pathVariable() {
        return "{" + property() + "}";
    }

    String kebab() {
        return Names.kebab(field.name());
    }

    /** Returns the name of its argument in the list, which has arguments of its own. */
    String filter() {
        Set<String> taken = new HashSet<>(LIST_ARGUMENTS);
        if (!taken.contains(property())) {
            return property();
        }
        owner.fields().forEach(other -> taken.add(other.property()));
        return Stream.iterate(property(), name -> name + "Is")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns how a method that has this field as a parameter reaches the service's store. */
    String store() {
        return property().equals("store") ? "this.store" : "store";
    }

    String enumName() {
        return owner.entity().name() + capitalized() + (CLASS_SUFFIXES.contains(capitalized()) ? "Kind" : "");
    }

    String enumWireName() {
        return owner.wireNameOf(enumName());
    }

    boolean enumRenamed() {
        return !enumWireName().equals(enumName());
    }

    List<Constant> constants() {
        return field.values().stream()
                .map(value -> new Constant(Names.constant(value), value))
                .toList();
    }

    String boxedType() {
        return switch (field.type()) {
            case STRING, TEXT -> "String";
            case INT -> "Long";
            case FLOAT -> "Double";
            case BOOL -> "Boolean";
            case TIME -> "Instant";
            case UUID -> "UUID";
            case ENUM -> JavaSource.OWN + enumName();
            case JSON -> "JsonNode";
            case STRINGS -> "List<String>";
        };
    }

    String plainType() {
        return switch (field.type()) {
            case INT, FLOAT, BOOL -> boxedType().toLowerCase(Locale.ROOT);
            default -> boxedType();
        };
    }

    /** Returns the annotations and the type of its record component. */
    String declaration() {
        return (field.required() && field.type().isText() ? "@NotBlank " : "")
                + (field.type() == FieldType.STRING ? "@Size(max = 255) " : "")
                + (field.required() ? plainType() : "@Nullable " + boxedType());
    }

    /** Spring Data cannot tell from the property where a digit or a single letter starts a word. */
    boolean needsColumn() {
        return field.name().matches(".*\\d.*|(.*_)?[a-z]_.*|.*_[a-z]");
    }

    String column() {
        return field.name();
    }

    /** Returns a Java expression with a valid value. */
    String sample() {
        return switch (field.type()) {
            case STRING, TEXT -> "\"Some " + field.name().replace('_', ' ') + '"';
            case INT -> "42L";
            case FLOAT -> "1.5";
            case BOOL -> "true";
            case TIME -> "Instant.parse(\"2030-01-02T03:04:05Z\")";
            case UUID -> "UUID.randomUUID()";
            case ENUM -> boxedType() + "." + constants().get(0).constant();
            case JSON -> "JsonNodeFactory.instance.objectNode().put(\"key\", \"value\")";
            case STRINGS -> "List.of(\"one\", \"two\")";
        };
    }
}
