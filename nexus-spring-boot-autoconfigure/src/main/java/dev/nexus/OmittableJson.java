package dev.nexus;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Reads and writes an {@link Omittable} as its bare value, with no module to register. */
final class OmittableJson {

    private OmittableJson() {}

    static final class Serializer extends ValueSerializer<Omittable<?>> {

        private final @Nullable BeanProperty property;
        private final @Nullable JavaType declaredContent;

        Serializer() {
            this(null);
        }

        private Serializer(@Nullable BeanProperty property) {
            this.property = property;
            this.declaredContent = property == null ? null : contentOf(property.getType());
        }

        /** Type arguments are lost at run time, and without them the elements of a list would lose their type tags. */
        private static @Nullable JavaType contentOf(JavaType type) {
            if (type.hasRawClass(Omittable.class)) {
                return type.containedType(0);
            }
            return type.getContentType() == null ? null : contentOf(type.getContentType());
        }

        @Override
        public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
            return new Serializer(property);
        }

        @Override
        public void serialize(Omittable<?> omittable, JsonGenerator generator, SerializationContext context) {
            Object value = omittable.value();
            if (value == null) {
                context.defaultSerializeNullValue(generator);
                return;
            }
            JavaType type = declaredContent != null && declaredContent.isTypeOrSuperTypeOf(value.getClass())
                    ? context.constructSpecializedType(declaredContent, value.getClass())
                    : context.constructType(value.getClass());
            ValueSerializer<Object> writer = context.findPrimaryPropertySerializer(type, property);
            TypeSerializer tags = context.findTypeSerializer(type);
            if (tags == null) {
                writer.serialize(value, generator, context);
            } else {
                writer.serializeWithType(value, generator, context, tags);
            }
        }

        @Override
        public boolean isEmpty(SerializationContext context, Omittable<?> omittable) {
            return omittable.isOmitted();
        }
    }

    static final class Deserializer extends ValueDeserializer<Omittable<?>> {

        private final @Nullable ValueDeserializer<Object> content;
        private final @Nullable TypeDeserializer contentTypes;

        Deserializer() {
            this(null, null);
        }

        private Deserializer(@Nullable ValueDeserializer<Object> content, @Nullable TypeDeserializer contentTypes) {
            this.content = content;
            this.contentTypes = contentTypes;
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            JavaType type = context.getContextualType().containedTypeOrUnknown(0);
            return new Deserializer(
                    context.findContextualValueDeserializer(type, property), context.findTypeDeserializer(type));
        }

        @Override
        public Omittable<?> deserialize(JsonParser parser, DeserializationContext context) {
            ValueDeserializer<Object> reader = Objects.requireNonNull(content);
            return Omittable.of(
                    contentTypes == null
                            ? reader.deserialize(parser, context)
                            : reader.deserializeWithType(parser, context, contentTypes));
        }

        @Override
        public Omittable<?> getNullValue(DeserializationContext context) {
            return Omittable.of(null);
        }

        @Override
        public Omittable<?> getAbsentValue(DeserializationContext context) {
            return Omittable.omitted();
        }
    }
}
