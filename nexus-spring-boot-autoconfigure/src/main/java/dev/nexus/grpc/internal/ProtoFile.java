package dev.nexus.grpc.internal;

import dev.nexus.core.types.Documentation;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One proto3 file. It defines every type that its services use, apart from Google's well-known ones. */
public record ProtoFile(String protoPackage, List<Service> services, List<Message> messages, List<Enumeration> enums) {

    public static final String SUFFIX = ".proto";
    public static final Set<String> SCALARS = Set.of("bool", "bytes", "double", "int32", "int64", "string");
    public static final String WELL_KNOWN = "google.protobuf.";
    public static final String EMPTY = WELL_KNOWN + "Empty";
    public static final String STRUCT = WELL_KNOWN + "Struct";
    public static final String VALUE = WELL_KNOWN + "Value";

    /** The name of the one {@code oneof} of a union's message. */
    public static final String ONEOF = "variant";

    /** The field that lists the fields that are null, where that differs from leaving them out. */
    public static final String NULL_FIELDS = "null_fields";

    /** The highest number whose tag takes two bytes, far from those that a class will use. */
    static final int NULL_FIELDS_NUMBER = 2047;

    public String name() {
        return protoPackage.replace('.', '_') + SUFFIX;
    }

    public List<String> imports() {
        return Stream.concat(
                        messages.stream()
                                .flatMap(message -> message.fields().stream())
                                .map(Field::type),
                        services.stream()
                                .flatMap(service -> service.methods().stream())
                                .map(Rpc::response))
                .filter(type -> type.startsWith(WELL_KNOWN))
                .map(type -> type.equals(VALUE) ? STRUCT : type)
                .map(type -> type.toLowerCase(Locale.ROOT).replace('.', '/') + SUFFIX)
                .distinct()
                .sorted()
                .toList();
    }

    public @Nullable Message message(String name) {
        return messages.stream()
                .filter(message -> message.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    public @Nullable Enumeration enumeration(String name) {
        return enums.stream().filter(one -> one.name().equals(name)).findFirst().orElse(null);
    }

    /** A service, whose methods are sorted by name. */
    public record Service(String name, Documentation documentation, List<Rpc> methods) {}

    /** A method, with the names of its two messages. */
    public record Rpc(String name, Documentation documentation, String request, String response, boolean streams) {}

    /** A message, whose fields are sorted by number. */
    public record Message(String name, Documentation documentation, List<Field> fields) {}

    /**
     * A field of a message.
     *
     * @param keyType the type of a map's keys, and else null
     * @param type the type of the value, or of each element or entry's value
     */
    public record Field(
            String name, int number, Label label, @Nullable String keyType, String type, Documentation documentation) {

        /** Returns what a file says before the field's name, with the value's type spelled as given. */
        public String declaration(String spelledType) {
            return switch (label) {
                case PLAIN, VARIANT -> spelledType;
                case OPTIONAL -> "optional " + spelledType;
                case REPEATED -> "repeated " + spelledType;
                case MAP -> "map<" + keyType + ", " + spelledType + ">";
            };
        }
    }

    /** How many values a field has. */
    public enum Label {
        PLAIN,
        OPTIONAL,
        REPEATED,
        MAP,
        /** One choice of the message's {@code oneof}. */
        VARIANT
    }

    /** An enum, whose constants are sorted by number. */
    public record Enumeration(String name, Documentation documentation, List<Constant> constants) {}

    /** One value of an enum. */
    public record Constant(String name, int number, Documentation documentation) {}
}
