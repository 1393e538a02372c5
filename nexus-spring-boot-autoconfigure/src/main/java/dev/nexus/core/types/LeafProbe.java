package dev.nexus.core.types;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.ser.jackson.RawSerializer;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/**
 * Describes scalars and enums by writing examples with the very serializer that a property uses. That follows formats,
 * features and modules exactly, where Jackson's own schema hints are approximate.
 */
final class LeafProbe {

    private static final Set<Class<?>> PLAIN =
            Set.of(String.class, Boolean.class, Integer.class, Long.class, Double.class);

    private final ObjectWriter writer;
    private final ObjectReader reader =
            JsonMapper.shared().readerFor(Object.class).with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private final SerializationContext context;
    private final TypeRegistry registry;

    LeafProbe(JsonMapper mapper, SerializationContext context, TypeRegistry registry) {
        this.writer = mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE);
        this.context = context;
        this.registry = registry;
    }

    /** Returns null unless the type is a JDK value class or an enum that is written as a scalar. */
    @Nullable
    WireType describe(JavaType type, ValueSerializer<Object> serializer) {
        if (type.isEnumImplType()) {
            return describeEnum(
                    type,
                    writeConstants(type, serializer),
                    writeConstants(type, context.findPrimaryPropertySerializer(type, null)),
                    Direction.OUTPUT);
        }
        Samples.Sample sample = Samples.of(type.getRawClass());
        if (sample == null) {
            return null;
        }
        if (serializer.getClass().equals(RawSerializer.class)) {
            return Scalar.JSON;
        }
        try {
            return sample.classify(asWritten(serializer).get(sample.value()));
        } catch (RuntimeException e) {
            if (isJacksons(serializer.getClass())) {
                throw new UndescribableTypeException(
                        type,
                        "Jackson cannot write it ("
                                + NestedExceptionUtils.getMostSpecificCause(e).getMessage() + ")",
                        "Correct its @JsonFormat.");
            }
            // The application's serializer may rightly reject a value that it would never be given.
            return declared(type, serializer);
        }
    }

    /** Describes an enum whose constants have these forms at one place. Only its usual forms bear its name. */
    @Nullable
    WireType describeEnum(
            JavaType type, List<@Nullable Object> written, List<@Nullable Object> usual, Direction direction) {
        if (written.isEmpty()) {
            throw new UndescribableTypeException(type, "it has no constants", "Add a constant.");
        }
        if (written.stream().allMatch(Integer.class::isInstance)) {
            return Scalar.INT;
        }
        if (!written.stream().allMatch(String.class::isInstance)) {
            return null;
        }
        if (!written.equals(usual)) {
            return Scalar.STRING;
        }
        // No view changes a constant, so the enum has one name in all of them.
        return registry.views().through(null, () -> define(type, written, direction));
    }

    private WireType define(JavaType type, List<@Nullable Object> written, Direction direction) {
        return registry.define(type, "", direction, name -> {
            Class<?> enumClass = type.getRawClass();
            Map<String, NamedType.Constant> constants = new LinkedHashMap<>();
            for (int i = 0; i < written.size(); i++) {
                String javaName = ((Enum<?>) enumClass.getEnumConstants()[i]).name();
                Field field = Objects.requireNonNull(ReflectionUtils.findField(enumClass, javaName));
                String value = String.valueOf(written.get(i));
                constants.putIfAbsent(value, new NamedType.Constant(value, javaName, Documentation.of(field)));
            }
            return new NamedType.EnumType(
                    name, enumClass, Documentation.of(enumClass), List.copyOf(constants.values()));
        });
    }

    /** Returns the numbers that an enum's constants are written as; none for any other type or form. */
    List<BigDecimal> numbers(JavaType type, ValueSerializer<Object> serializer) {
        return type.isEnumImplType() ? numbers(writeConstants(type, serializer)) : List.of();
    }

    static List<BigDecimal> numbers(List<@Nullable Object> forms) {
        return forms.stream().allMatch(Number.class::isInstance)
                ? forms.stream()
                        .map(form -> new BigDecimal(String.valueOf(form)))
                        .distinct()
                        .toList()
                : List.of();
    }

    List<@Nullable Object> writeConstants(JavaType type, ValueSerializer<Object> serializer) {
        return Stream.of(type.getRawClass().getEnumConstants())
                .map(asWritten(serializer)::get)
                .toList();
    }

    /** Returns what a serializer says of itself. One that says nothing may write any JSON. */
    Scalar declared(JavaType type, ValueSerializer<?> serializer) {
        Method hint = ClassUtils.getMethod(
                serializer.getClass(), "acceptJsonFormatVisitor", JsonFormatVisitorWrapper.class, JavaType.class);
        if (!isJacksons(serializer.getClass()) && hint.getDeclaringClass().equals(StdScalarSerializer.class)) {
            return Scalar.JSON;
        }
        FormatHint visitor = new FormatHint(context);
        serializer.acceptJsonFormatVisitor(visitor, type);
        return visitor.scalar();
    }

    /** Returns the cheapest accessor that gives what the serializer writes for values of this type. */
    Accessor view(JavaType type, ValueSerializer<Object> serializer, WireType described) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass());
        Samples.Sample sample = Samples.of(raw);
        if (sample != null
                && sample.usual().equals(described)
                && isJacksons(serializer.getClass())
                && serializer.getDelegatee() == null) {
            if (PLAIN.contains(raw)) {
                return Accessor.IDENTITY;
            }
            if (described == Scalar.UUID) {
                return Object::toString;
            }
        }
        if (type.isEnumImplType()) {
            Map<Object, @Nullable Object> written = new HashMap<>();
            Stream.of(raw.getEnumConstants())
                    .forEach(constant ->
                            written.put(constant, asWritten(serializer).get(constant)));
            return Collections.unmodifiableMap(written)::get;
        }
        return asWritten(serializer);
    }

    /** Returns an accessor that writes a value and reads it back as plain JSON values. */
    Accessor asWritten(ValueSerializer<Object> serializer) {
        ObjectWriter inView = registry.views().apply(writer);
        return value -> reader.readValue(inView.writeValueAsBytes(new Writing(value, serializer)));
    }

    static boolean isJacksons(Class<?> handler) {
        return handler.getName().startsWith("tools.jackson.");
    }
}
