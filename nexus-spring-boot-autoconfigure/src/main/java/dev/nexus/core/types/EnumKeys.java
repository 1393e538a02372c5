package dev.nexus.core.types;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.jdk.MapSerializer;

/** Finds the keys of a map that is keyed by an enum. Each method returns none if the map may have any. */
final class EnumKeys {

    private final SerializationContext writing;
    private final LeafProbe leaves;

    EnumKeys(SerializationContext writing, LeafProbe leaves) {
        this.writing = writing;
        this.leaves = leaves;
    }

    List<String> written(JavaType map, @Nullable BeanProperty property, ValueSerializer<?> serializer) {
        if (!map.getKeyType().isEnumType()) {
            return List.of();
        }
        ValueSerializer<?> keys = serializer instanceof MapSerializer standard && standard.getKeySerializer() != null
                ? standard.getKeySerializer()
                : writing.findKeySerializer(map.getKeyType(), property);
        return spell(map, asKey(keys));
    }

    /** A key deserializer cannot show its form, so it is offered the one that would be written, then the usual ones. */
    List<String> read(JavaType map, @Nullable BeanProperty property, DeserializationContext context) {
        JavaType key = map.getKeyType();
        if (!key.isEnumType()) {
            return List.of();
        }
        KeyDeserializer keys =
                key.getValueHandler() instanceof KeyDeserializer own ? own : context.findKeyDeserializer(key, property);
        return Stream.<Function<Object, String>>of(
                        asKey(counterpart(key, property)), constant -> ((Enum<?>) constant).name(), Object::toString)
                .map(spelling -> spell(map, constant -> {
                    String text = spelling.apply(constant);
                    Object back = keys.deserializeKey(text, context);
                    return back != null && text.equals(spelling.apply(back)) ? text : null;
                }))
                .filter(spelled -> !spelled.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private ValueSerializer<?> counterpart(JavaType key, @Nullable BeanProperty property) {
        AnnotatedMember member = property == null ? null : property.getMember();
        Object own = member == null
                ? null
                : writing.getAnnotationIntrospector().findKeySerializer(writing.getConfig(), member);
        return own != null ? writing.serializerInstance(member, own) : writing.findKeySerializer(key, property);
    }

    private static List<String> spell(JavaType map, Function<Object, @Nullable String> spelling) {
        try {
            List<@Nullable String> keys = Stream.of(
                            map.getKeyType().getRawClass().getEnumConstants())
                    .<@Nullable String>map(spelling)
                    .distinct()
                    .toList();
            return keys.contains(null)
                    ? List.of()
                    : keys.stream().map(String::valueOf).toList();
        } catch (RuntimeException refused) {
            return List.of();
        }
    }

    @SuppressWarnings("unchecked")
    private Function<Object, String> asKey(ValueSerializer<?> keys) {
        Accessor entry = leaves.asWritten(new ValueSerializer<>() {
            @Override
            public void serialize(Object constant, JsonGenerator generator, SerializationContext context) {
                generator.writeStartObject();
                ((ValueSerializer<Object>) keys).serialize(constant, generator, context);
                generator.writeNull().writeEndObject();
            }
        });
        return constant -> ((Map<String, ?>) Objects.requireNonNull(entry.get(constant)))
                .keySet()
                .iterator()
                .next();
    }
}
