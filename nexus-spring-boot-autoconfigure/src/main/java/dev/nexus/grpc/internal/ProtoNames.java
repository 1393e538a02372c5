package dev.nexus.grpc.internal;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How Java and JSON names are spelled in protobuf. */
public final class ProtoNames {

    /** An enum's zero. */
    public static final String UNSPECIFIED = "UNSPECIFIED";

    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[\\p{Punct}\\s]+");

    private ProtoNames() {}

    public static String snake(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining("_"))
                .toLowerCase(Locale.ROOT);
    }

    /** Goes by the wire name, or by the Java name if protobuf cannot spell that. */
    public static String field(Property property) {
        String name = snake(property.name());
        return isIdentifier(name) ? name : snake(String.join("_", property.javaPath()));
    }

    /** The constants of all enums share their package's scope, hence the prefix. */
    public static String constant(String enumName, String javaName) {
        return (snake(enumName) + "_" + snake(javaName)).toUpperCase(Locale.ROOT);
    }

    /** Tells whether a property only says which variant its object is, as a {@code oneof} does. */
    public static boolean isTag(NamedType.ObjectType object, Property property) {
        return object.tag() != null && property.name().equals(object.tag().property());
    }

    static boolean isIdentifier(String name) {
        return IDENTIFIER.matcher(name).matches();
    }
}
