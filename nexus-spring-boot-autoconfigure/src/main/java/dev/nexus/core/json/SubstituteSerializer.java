package dev.nexus.core.json;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.util.NameTransformer;

/** Writes another object in a value's place, as Jackson would if the property held that one. */
public final class SubstituteSerializer extends ValueSerializer<Object> {

    private final UnaryOperator<Object> substitution;
    private final @Nullable JavaType target;
    private final @Nullable BeanProperty property;
    private final @Nullable NameTransformer unwrapped;

    // Bounded by the application's classes.
    private final Map<Class<?>, ValueSerializer<Object>> serializers = new ConcurrentHashMap<>();

    SubstituteSerializer(UnaryOperator<Object> substitution, @Nullable JavaType target) {
        this(substitution, target, null, null);
    }

    private SubstituteSerializer(
            UnaryOperator<Object> substitution,
            @Nullable JavaType target,
            @Nullable BeanProperty property,
            @Nullable NameTransformer unwrapped) {
        this.substitution = substitution;
        this.target = target;
        this.property = property;
        this.unwrapped = unwrapped;
    }

    /** Returns the type of every substitute, or null if each is written as its own class. */
    public @Nullable JavaType target() {
        return target;
    }

    public Object substitute(Object value) {
        return substitution.apply(value);
    }

    @Override
    public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty holder) {
        return holder == null ? this : new SubstituteSerializer(substitution, target, holder, unwrapped);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
        return new SubstituteSerializer(substitution, target, property, names);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return unwrapped != null;
    }

    @Override
    public boolean isEmpty(SerializationContext context, Object value) {
        Object substitute = substitute(value);
        return serializerOf(substitute, context).isEmpty(context, substitute);
    }

    @Override
    public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
        Object substitute = substitute(value);
        serializerOf(substitute, context).serialize(substitute, generator, context);
    }

    @Override
    public void serializeWithType(
            Object value, JsonGenerator generator, SerializationContext context, TypeSerializer types) {
        Object substitute = substitute(value);
        serializerOf(substitute, context).serializeWithType(substitute, generator, context, types);
    }

    private ValueSerializer<Object> serializerOf(Object substitute, SerializationContext context) {
        ValueSerializer<Object> serializer = serializers.get(substitute.getClass());
        if (serializer == null) {
            JavaType type = target != null ? target : context.constructType(substitute.getClass());
            serializer = context.findPrimaryPropertySerializer(type, property);
            serializer = unwrapped == null ? serializer : serializer.unwrappingSerializer(unwrapped);
            serializers.put(substitute.getClass(), serializer);
        }
        return serializer;
    }
}
