package dev.nexus.grpc;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.EnumDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import com.google.protobuf.Struct;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.grpc.internal.ProtoNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.util.Assert;

/**
 * Prepares the conversion of results to messages. It takes values as {@link Described#view()} gives them, so an object
 * is a Java object, or plain JSON if it is inside a map.
 */
final class Encoders {

    /** Protobuf's parsers refuse anything deeper, and a cycle would never end. */
    private static final int MAX_DEPTH = 100;

    private final WireTypes types;
    private final Map<List<Object>, Encoder> messages = new HashMap<>();

    Encoders(WireTypes types) {
        this.types = types;
    }

    Function<Object, Message> ofResult(Described result, Descriptor response) {
        Encoder encoder = message(result.use().type(), response);
        return value -> {
            Object view = result.view().get(value);
            return view == null ? DynamicMessage.getDefaultInstance(response) : (Message) encoder.encode(view, 0);
        };
    }

    private Encoder message(WireType type, Descriptor descriptor) {
        List<Object> key = List.of(type, descriptor);
        Encoder known = messages.get(key);
        if (known != null) {
            return known;
        }
        List<Setter> setters = new ArrayList<>();
        Encoder encoder = (value, depth) -> {
            Assert.state(depth < MAX_DEPTH, () -> "The result nests more than " + MAX_DEPTH + " messages deep");
            DynamicMessage.Builder message = DynamicMessage.newBuilder(descriptor);
            for (Setter setter : setters) {
                setter.set(message, value, depth + 1);
            }
            return message.buildPartial();
        };
        messages.put(key, encoder);
        Runnable wrap = () -> setters.add(field(type, descriptor.findFieldByNumber(1)));
        if (type instanceof WireType.Ref ref) {
            types.resolve(ref)
                    .visit(
                            object -> object.properties().stream()
                                    .filter(property -> !ProtoNames.isTag(object, property))
                                    .forEach(property -> setters.add(property(object, property, descriptor))),
                            enumeration -> wrap.run(),
                            union -> setters.add(variant(union, descriptor)));
        } else {
            wrap.run();
        }
        return encoder;
    }

    private Setter property(NamedType.ObjectType object, Property property, Descriptor descriptor) {
        Setter field = field(property.use().type(), descriptor.findFieldByName(ProtoNames.field(property)));
        return (message, owner, depth) -> {
            Object value = object.javaClass().isInstance(owner)
                    ? property.accessor().get(owner)
                    : jsonProperties(object, owner).get(property.name());
            if (value != null) {
                field.set(message, value, depth);
            }
        };
    }

    private static Map<?, ?> jsonProperties(NamedType.ObjectType object, Object json) {
        Map<?, ?> outer = (Map<?, ?>) json;
        NamedType.Tag tag = object.tag();
        return tag != null && tag.property() == null && outer.get(tag.value()) instanceof Map<?, ?> inner
                ? inner
                : outer;
    }

    private Setter variant(NamedType.UnionType union, Descriptor descriptor) {
        IdentityHashMap<NamedType.ObjectType, Setter> variants = new IdentityHashMap<>();
        for (WireType.Ref ref : union.variants()) {
            variants.put(
                    (NamedType.ObjectType) types.resolve(ref),
                    field(ref, descriptor.findFieldByName(ProtoNames.snake(ref.name()))));
        }
        List<NamedType.ObjectType> shapes = types.variants(union);
        return (message, value, depth) -> {
            NamedType.ObjectType nearest = null;
            for (NamedType.ObjectType shape : shapes) {
                if (isOf(shape, value)
                        && (nearest == null || nearest.javaClass().isAssignableFrom(shape.javaClass()))) {
                    nearest = shape;
                }
            }
            Setter setter = variants.get(nearest);
            Assert.state(setter != null, () -> value.getClass().getName() + " is no known subtype of " + union.name());
            setter.set(message, value, depth);
        };
    }

    private static boolean isOf(NamedType.ObjectType shape, Object value) {
        NamedType.Tag tag = shape.tag();
        if (tag == null || !(value instanceof Map<?, ?> json)) {
            return shape.javaClass().isInstance(value);
        }
        return tag.property() == null
                ? json.containsKey(tag.value())
                : tag.value().equals(json.get(tag.property()));
    }

    private Setter field(WireType type, FieldDescriptor field) {
        WireType content = type.content();
        if (content != null && field.isRepeated()) {
            return field.isMapField() ? entries(content, field) : elements(content, field);
        }
        Encoder encoder = value(type, field);
        return (message, value, depth) -> message.setField(field, encoder.encode(value, depth));
    }

    private Setter elements(WireType type, FieldDescriptor field) {
        Encoder encoder = value(type, field);
        return (message, list, depth) -> {
            for (Object element : (List<?>) list) {
                Assert.state(
                        element != null || type == Scalar.JSON,
                        () -> "The repeated field " + field.getFullName() + " cannot hold a null element");
                message.addRepeatedField(
                        field, element == null ? RawJson.toValue(null) : encoder.encode(element, depth));
            }
        };
    }

    private Setter entries(WireType type, FieldDescriptor field) {
        Descriptor entry = field.getMessageType();
        FieldDescriptor keyField = entry.findFieldByNumber(1);
        FieldDescriptor valueField = entry.findFieldByNumber(2);
        Function<String, Object> keys = switch (keyField.getJavaType()) {
            case INT -> Integer::valueOf;
            case LONG -> Long::valueOf;
            case BOOLEAN -> Boolean::valueOf;
            default -> key -> key;
        };
        Encoder encoder = value(type, valueField);
        return (message, map, depth) -> ((Map<?, ?>) map).forEach((key, value) -> {
            if (value != null) {
                message.addRepeatedField(
                        field,
                        DynamicMessage.newBuilder(entry)
                                .setField(keyField, keys.apply(String.valueOf(key)))
                                .setField(valueField, encoder.encode(value, depth + 1))
                                .buildPartial());
            }
        });
    }

    private Encoder value(WireType type, FieldDescriptor field) {
        if (field.getJavaType() == FieldDescriptor.JavaType.MESSAGE
                && field.getMessageType().equals(Struct.getDescriptor())) {
            return (value, depth) -> RawJson.toStruct((Map<?, ?>) value);
        }
        NamedType.EnumType enumeration = types.asEnum(type);
        return type.match(
                scalar -> (value, depth) -> ScalarValues.toProto(scalar, value),
                list -> message(list, field.getMessageType()),
                map -> message(map, field.getMessageType()),
                ref -> enumeration != null
                        ? constant(enumeration, field.getEnumType())
                        : message(ref, field.getMessageType()));
    }

    private static Encoder constant(NamedType.EnumType named, EnumDescriptor descriptor) {
        Map<String, Object> constants = named.constants().stream()
                .collect(Collectors.toMap(
                        NamedType.Constant::wireValue,
                        constant ->
                                descriptor.findValueByName(ProtoNames.constant(named.name(), constant.javaName()))));
        return (value, depth) -> Objects.requireNonNull(constants.get(value.toString()));
    }

    private interface Encoder {
        Object encode(Object value, int depth);
    }

    private interface Setter {
        void set(Message.Builder message, Object value, int depth);
    }
}
