package dev.nexus.grpc;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import dev.nexus.NexusException;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.grpc.internal.ProtoFile;
import dev.nexus.grpc.internal.ProtoNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Prepares the conversion of requests to the JSON that the binder reads. Judging the values is left to it. */
final class Decoders {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final WireTypes types;
    private final Map<List<Object>, Decoder> messages = new HashMap<>();

    Decoders(WireTypes types) {
        this.types = types;
    }

    Function<Message, ObjectNode> ofProperties(List<Property> properties, Descriptor descriptor) {
        Map<String, Property> byField = new LinkedHashMap<>();
        List<BiConsumer<Message, ObjectNode>> readers = new ArrayList<>();
        for (Property property : properties) {
            FieldDescriptor field = descriptor.findFieldByName(ProtoNames.field(property));
            // A variant's tag has no field.
            if (field != null) {
                byField.put(field.getName(), property);
                Decoder decoder = field(property.use().type(), field);
                Predicate<Message> given = given(property, field);
                readers.add((message, object) -> {
                    if (given.test(message)) {
                        object.set(property.name(), decoder.decode(message.getField(field)));
                    }
                });
            }
        }
        FieldDescriptor nulls = descriptor.findFieldByName(ProtoFile.NULL_FIELDS);
        if (nulls != null) {
            readers.add((message, object) ->
                    ((List<?>) message.getField(nulls)).forEach(name -> setNull(name.toString(), byField, object)));
        }
        return message -> {
            ObjectNode object = NODES.objectNode();
            readers.forEach(reader -> reader.accept(message, object));
            return object;
        };
    }

    /** A field without presence counts as given with its zero value, where that is a value of the type. */
    private Predicate<Message> given(Property property, FieldDescriptor field) {
        if (field.isRepeated()) {
            boolean hasDefault = property.defaultValue() != null
                    || (property.presence() != Presence.ALWAYS
                            && !property.use().nullable());
            return message -> !hasDefault || message.getRepeatedFieldCount(field) > 0;
        }
        WireType type = property.use().type();
        if (type instanceof WireType.MapOf && property.presence() == Presence.ALWAYS) {
            // A Struct that is not set is empty, as any other map is.
            return message -> true;
        }
        if (field.getJavaType() == FieldDescriptor.JavaType.ENUM
                && !constants(type, field).containsKey(0)) {
            return message -> ((EnumValueDescriptor) message.getField(field)).getNumber() != 0;
        }
        if (field.getJavaType() == FieldDescriptor.JavaType.STRING && type != Scalar.STRING && !field.hasPresence()) {
            return message -> !message.getField(field).equals("");
        }
        return message -> !field.hasPresence() || message.hasField(field);
    }

    /** The name is a field's, or {@code <field>.<key>} for one entry of a map. */
    private static void setNull(String name, Map<String, Property> byField, ObjectNode object) {
        String[] parts = name.split("\\.", 2);
        Property property = byField.get(parts[0]);
        if (property == null || (parts.length > 1 && !(property.use().type() instanceof WireType.MapOf))) {
            throw refusal(name, "is not a field of this message");
        }
        JsonNode given = object.path(property.name());
        if (parts.length > 1 && !given.isNull() && !given.has(parts[1])) {
            object.withObjectProperty(property.name()).putNull(parts[1]);
        } else if (parts.length == 1
                && (given.isMissingNode() || given.isNull() || (given.isContainer() && given.isEmpty()))) {
            object.putNull(property.name());
        } else {
            throw refusal(name, "also has a value");
        }
    }

    private static NexusException refusal(String name, String fault) {
        String message = "names '" + StringUtils.truncate(name) + "', which " + fault;
        return NexusException.invalid(
                "Invalid input: " + ProtoFile.NULL_FIELDS + " " + message,
                Map.of(ProtoFile.NULL_FIELDS, List.of(message)));
    }

    private Decoder field(WireType type, FieldDescriptor field) {
        WireType content = type.content();
        if (content != null && field.isMapField()) {
            FieldDescriptor keyField = field.getMessageType().findFieldByNumber(1);
            FieldDescriptor valueField = field.getMessageType().findFieldByNumber(2);
            Decoder values = value(content, valueField);
            return entries -> {
                ObjectNode object = NODES.objectNode();
                for (Object one : (List<?>) entries) {
                    Message entry = (Message) one;
                    object.set(entry.getField(keyField).toString(), values.decode(entry.getField(valueField)));
                }
                return object;
            };
        }
        if (content != null && field.isRepeated()) {
            Decoder values = value(content, field);
            return elements -> {
                ArrayNode array = NODES.arrayNode();
                ((List<?>) elements).forEach(element -> array.add(values.decode(element)));
                return array;
            };
        }
        return value(type, field);
    }

    private Decoder value(WireType type, FieldDescriptor field) {
        return type.match(
                scalar -> value -> ScalarValues.toJson(scalar, value),
                list -> message(list, field.getMessageType()),
                map -> field.getMessageType().equals(Struct.getDescriptor())
                        ? value -> RawJson.toJson((Message) value)
                        : message(map, field.getMessageType()),
                ref -> types.asEnum(ref) != null ? constant(ref, field) : message(ref, field.getMessageType()));
    }

    private Decoder constant(WireType type, FieldDescriptor field) {
        Map<Integer, String> constants = constants(type, field);
        return value -> {
            int number = ((EnumValueDescriptor) value).getNumber();
            String known = constants.get(number);
            // The bare digits would be read as a constant's index.
            return NODES.stringNode(known != null ? known : "number " + number);
        };
    }

    private Map<Integer, String> constants(WireType type, FieldDescriptor field) {
        NamedType.EnumType named = (NamedType.EnumType) types.resolve((WireType.Ref) type);
        return named.constants().stream()
                .collect(Collectors.toMap(
                        constant -> field.getEnumType()
                                .findValueByName(ProtoNames.constant(named.name(), constant.javaName()))
                                .getNumber(),
                        NamedType.Constant::wireValue));
    }

    private Decoder message(WireType type, Descriptor descriptor) {
        List<Object> key = List.of(type, descriptor);
        Decoder known = messages.get(key);
        if (known != null) {
            return known;
        }
        // A recursive type meets itself before its decoder exists.
        messages.put(key, value -> Objects.requireNonNull(messages.get(key)).decode(value));
        Decoder decoder = type instanceof WireType.Ref ref
                ? types.resolve(ref)
                        .match(
                                object -> object(object, descriptor),
                                enumeration -> wrapped(type, descriptor),
                                union -> variant(union, descriptor))
                : wrapped(type, descriptor);
        messages.put(key, decoder);
        return decoder;
    }

    private Decoder object(NamedType.ObjectType object, Descriptor descriptor) {
        Function<Message, ObjectNode> properties = ofProperties(object.properties(), descriptor);
        return value -> tagged(properties.apply((Message) value), object.tag());
    }

    private Decoder wrapped(WireType type, Descriptor descriptor) {
        FieldDescriptor only = descriptor.findFieldByNumber(1);
        Decoder content = field(type, only);
        return value -> content.decode(((Message) value).getField(only));
    }

    private Decoder variant(NamedType.UnionType union, Descriptor descriptor) {
        Map<FieldDescriptor, Decoder> variants = new HashMap<>();
        for (WireType.Ref ref : union.variants()) {
            FieldDescriptor field = descriptor.findFieldByName(ProtoNames.snake(ref.name()));
            variants.put(field, value(ref, field));
        }
        var oneof = descriptor.getOneofs().get(0);
        return value -> {
            Message message = (Message) value;
            FieldDescriptor chosen = message.getOneofFieldDescriptor(oneof);
            Decoder decoder = variants.get(chosen);
            return decoder == null ? NODES.objectNode() : decoder.decode(message.getField(chosen));
        };
    }

    private static JsonNode tagged(ObjectNode object, NamedType.@Nullable Tag tag) {
        if (tag == null) {
            return object;
        }
        return tag.property() == null
                ? NODES.objectNode().set(tag.value(), object)
                : object.put(tag.property(), tag.value());
    }

    private interface Decoder {
        JsonNode decode(Object value);
    }
}
