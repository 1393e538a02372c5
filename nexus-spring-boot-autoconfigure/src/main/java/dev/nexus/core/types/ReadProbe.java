package dev.nexus.core.types;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.DeserializationContextExt;
import tools.jackson.databind.json.JsonMapper;

/**
 * Describes the scalars and enums that Jackson reads. A deserializer cannot show its form, so it is offered the form
 * that would be written, and then the usual ones.
 */
final class ReadProbe {

    private final JsonMapper mapper;
    private final SerializationContext writing;
    private final LeafProbe leaves;

    ReadProbe(JsonMapper mapper, SerializationContext writing, LeafProbe leaves) {
        this.mapper = mapper;
        this.writing = writing;
        this.leaves = leaves;
    }

    /** Returns null unless the type is a JDK value class or an enum. */
    @Nullable
    WireType describe(JavaType type, @Nullable BeanProperty property, ValueDeserializer<?> deserializer) {
        if (type.isEnumImplType()) {
            return describeEnum(type, property, deserializer);
        }
        Samples.Sample sample = Samples.of(type.getRawClass());
        if (sample == null) {
            return null;
        }
        ValueSerializer<Object> serializer = counterpart(type, property, deserializer);
        boolean standard = isStandard(deserializer);
        if ((standard && LeafProbe.isJacksons(serializer.getClass()))
                || readsWhatIsWritten(sample, serializer, deserializer)) {
            return leaves.describe(type, serializer);
        }
        return standard ? sample.usual() : Scalar.JSON;
    }

    private static boolean isStandard(ValueDeserializer<?> deserializer) {
        return LeafProbe.isJacksons(deserializer.getClass()) && deserializer.getDelegatee() == null;
    }

    /** A property's own deserializer is taken to undo its own serializer. */
    private ValueSerializer<Object> counterpart(
            JavaType type, @Nullable BeanProperty property, ValueDeserializer<?> deserializer) {
        if (property != null && property.getMember() != null && !isStandard(deserializer)) {
            AnnotationIntrospector annotations = writing.getAnnotationIntrospector();
            Object own = property.getType().hasRawClass(type.getRawClass())
                    ? annotations.findSerializer(writing.getConfig(), property.getMember())
                    : annotations.findContentSerializer(writing.getConfig(), property.getMember());
            if (own != null) {
                return writing.serializerInstance(property.getMember(), own);
            }
        }
        return writing.findPrimaryPropertySerializer(type, property);
    }

    private boolean readsWhatIsWritten(
            Samples.Sample sample, ValueSerializer<Object> serializer, ValueDeserializer<?> deserializer) {
        try {
            return read(leaves.asWritten(serializer).get(sample.value()), deserializer) != null;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private WireType describeEnum(JavaType type, @Nullable BeanProperty property, ValueDeserializer<?> deserializer) {
        List<@Nullable Object> forms = constantsRead(type, property, deserializer);
        if (forms == null) {
            return Scalar.JSON;
        }
        List<@Nullable Object> usual =
                constantsRead(type, null, mapper._deserializationContext().findContextualValueDeserializer(type, null));
        WireType described = leaves.describeEnum(type, forms, usual != null ? usual : List.of(), Direction.INPUT);
        return described != null ? described : Scalar.JSON;
    }

    /** Returns the numbers that stand for an enum's constants; none if it has another form or takes any number. */
    List<BigDecimal> numbers(JavaType type, @Nullable BeanProperty property, ValueDeserializer<?> deserializer) {
        List<@Nullable Object> forms = type.isEnumImplType() ? constantsRead(type, property, deserializer) : null;
        List<BigDecimal> numbers = forms == null ? List.of() : LeafProbe.numbers(forms);
        return numbers.isEmpty() || hasFallback(numbers, deserializer) ? List.of() : numbers;
    }

    /** The number on trial is also beyond every index, which Jackson may accept as well. */
    private boolean hasFallback(List<BigDecimal> numbers, ValueDeserializer<?> deserializer) {
        try {
            return read(Collections.max(numbers).abs().add(BigDecimal.valueOf(numbers.size())), deserializer) != null;
        } catch (RuntimeException refused) {
            return false;
        }
    }

    /** Returns the first spelling of the constants that the deserializer turns back into them. */
    private @Nullable List<@Nullable Object> constantsRead(
            JavaType type, @Nullable BeanProperty property, ValueDeserializer<?> deserializer) {
        List<Enum<?>> constants = Stream.of(type.getRawClass().getEnumConstants())
                .<Enum<?>>map(Enum.class::cast)
                .toList();
        List<Accessor> spellings = List.of(
                leaves.asWritten(counterpart(type, property, deserializer)),
                constant -> ((Enum<?>) constant).name(),
                Object::toString);
        for (Accessor spelling : spellings) {
            if (constants.stream().allMatch(constant -> readsBack(spelling, constant, deserializer))) {
                return constants.stream().<@Nullable Object>map(spelling::get).toList();
            }
        }
        return null;
    }

    private boolean readsBack(Accessor spelling, Object constant, ValueDeserializer<?> deserializer) {
        try {
            Object form = spelling.get(constant);
            Object result = read(form, deserializer);
            return result != null && Objects.equals(form, spelling.get(result));
        } catch (RuntimeException e) {
            return false;
        }
    }

    private @Nullable Object read(@Nullable Object plain, ValueDeserializer<?> deserializer) {
        DeserializationContextExt context = mapper._deserializationContext();
        try (JsonParser parser = mapper.tokenStreamFactory()
                .createParser(context, JsonMapper.shared().writeValueAsBytes(plain))) {
            context.assignParser(parser);
            parser.nextToken();
            return deserializer.deserialize(parser, context);
        }
    }
}
