package dev.nexus.graphql.internal;

import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import graphql.schema.idl.ScalarInfo;
import java.net.URI;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.springframework.util.StringUtils;

/** How wire names are spelled in GraphQL. A name that GraphQL can spell stays as it is. */
public final class GraphQlNames {

    /** The only field of a type that would have none, which GraphQL does not allow. */
    public static final String EMPTY_FIELD = "_empty";

    private static final String INPUT = "Input";
    private static final Set<String> KEYWORDS = Set.of("true", "false", "null");

    private GraphQlNames() {}

    /**
     * Names a field or an argument. A hyphen, dot or space becomes {@code _}, and any other character that GraphQL
     * lacks becomes its code point, as in {@code _x40_}. A leading digit gets {@code _} before it, and several leading
     * underscores become one.
     */
    public static String field(String wireName) {
        StringBuilder name = new StringBuilder();
        wireName.codePoints().forEach(character -> name.append(spell(character)));
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            name.insert(0, '_');
        }
        return name.toString().replaceFirst("^__+", "_");
    }

    private static String spell(int character) {
        if (character < 128 && Character.isLetterOrDigit(character)) {
            return Character.toString(character);
        }
        return "_-. ".indexOf(character) >= 0 ? "_" : String.format(Locale.ROOT, "_x%X_", character);
    }

    /** Names an enum value like a field, with {@code _} after {@code true}, {@code false} and {@code null}. */
    public static String enumValue(String wireValue) {
        return KEYWORDS.contains(wireValue) ? wireValue + "_" : field(wireValue);
    }

    /** Names the field that stands for one variant of a sealed input. */
    public static String variant(NamedType.ObjectType variant) {
        return StringUtils.uncapitalize(variant.name());
    }

    /** Names a type. An input object ends in {@code Input}, and only once unless an output type has that name. */
    public static String type(WireType.Ref ref, WireTypes types) {
        String name = ref.name();
        if (ref.direction() == Direction.OUTPUT || types.resolve(ref) instanceof NamedType.EnumType) {
            return name;
        }
        boolean readyMade = name.endsWith(INPUT)
                && types.all(Direction.OUTPUT).stream()
                        .noneMatch(type -> type.name().equals(name));
        return readyMade ? name : name + INPUT;
    }

    /** Returns a type as a document writes it, without the mark that it cannot be null itself. */
    public static String reference(WireType type, WireTypes types) {
        return type.match(
                GraphQlNames::scalar,
                list -> "[" + reference(list.element().type(), types)
                        + (list.element().nullable() ? "]" : "!]"),
                map -> scalar(Scalar.JSON),
                ref -> type(ref, types));
    }

    public static String scalar(Scalar scalar) {
        return switch (scalar) {
            case STRING -> "String";
            case BOOLEAN -> "Boolean";
            case INT -> "Int";
            case DOUBLE -> "Float";
            case LONG -> "Long";
            case BIG_INTEGER -> "BigInteger";
            case BIG_DECIMAL -> "BigDecimal";
            case UUID -> "UUID";
            case URI -> "URI";
            case DATE -> "Date";
            case LOCAL_TIME -> "LocalTime";
            case TIME -> "Time";
            case LOCAL_DATE_TIME -> "LocalDateTime";
            case DATE_TIME -> "DateTime";
            case DURATION -> "Duration";
            case BYTES -> "Base64";
            // A file is refused on GraphQL when the catalog is read.
            case JSON, FILE -> "JSON";
        };
    }

    /** Tells whether GraphQL itself defines the scalar. */
    public static boolean isBuiltIn(Scalar scalar) {
        return ScalarInfo.isGraphqlSpecifiedScalar(scalar(scalar));
    }

    /** Returns the usual name of a root type. */
    public static String root(Exposure.Root root) {
        return StringUtils.capitalize(root.name().toLowerCase(Locale.ROOT));
    }
}
