package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.json.JsonMapper;

/** Describes types with one mapper, and holds the descriptions against what that mapper does. */
final class Model {

    private static final JsonMapper EXACT = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final JsonMapper mapper;
    private final WiringProblems problems = new WiringProblems();
    private final TypeDescriber describer;

    Model() {
        this(new JsonMapper());
    }

    Model(UnaryOperator<JsonMapper.Builder> settings) {
        this(settings.apply(JsonMapper.builder()).build());
    }

    Model(JsonMapper mapper) {
        this.mapper = mapper;
        this.describer = new TypeDescriber(mapper, problems);
    }

    JsonMapper mapper() {
        return mapper;
    }

    WireTypes types() {
        return describer.types();
    }

    /** Returns the output type of the values' class, after checking that each value agrees with it. */
    String written(Object first, Object... others) {
        return writtenAs(
                first.getClass(),
                Stream.concat(Stream.of(first), Stream.of(others)).toArray());
    }

    String writtenAs(Type type, Object... values) {
        for (Object value : values) {
            assertAgrees(type, value);
        }
        return Notation.of(output(type).use(), types());
    }

    /** Returns the input type, after checking that the document fits it and that Jackson reads the document. */
    String read(Type type, String json) {
        TypeUse use = input(type);
        assertThat(new Conformance(types()).faults(EXACT.readTree(json), use)).isEmpty();
        Object value = mapper.readValue(json, mapper.constructType(type));
        assertThat(value).isNotNull();
        return Notation.of(use, types());
    }

    String readAs(Type type) {
        return Notation.of(input(type), types());
    }

    void assertAgrees(Type type, Object value) {
        Described described = output(type);
        JsonNode json = EXACT.readTree(writerFor(type, value).writeValueAsString(value));
        assertThat(new Conformance(types()).faults(json, described.use()))
                .as("fit of %s", json)
                .isEmpty();
        assertThat(new Walk(types()).differences(described, value, json))
                .as("walk of %s", json)
                .isEmpty();
    }

    /** A writer for a supertype would write only that type's properties, so it gets the value's own class. */
    private ObjectWriter writerFor(Type type, Object value) {
        JavaType declared = mapper.constructType(type);
        return mapper.writer()
                .forType(
                        declared.getRawClass().isSealed() && !declared.isEnumType()
                                ? mapper.getTypeFactory().constructSpecializedType(declared, value.getClass())
                                : declared);
    }

    Described output(Type type) {
        Described described = describer.output(mapper.constructType(type), Declaration.NOT_NULL, "handler");
        problems.throwIfAny();
        return described;
    }

    TypeUse input(Type type) {
        TypeUse use = describer.input(mapper.constructType(type), Declaration.NOT_NULL, "handler");
        problems.throwIfAny();
        return use;
    }

    NamedType.ObjectType object(TypeUse use) {
        return Objects.requireNonNull(describer.asObject(use.type()));
    }

    List<WiringProblem> refusals(Direction direction, Type type) {
        WiringException refusal = assertThrows(
                WiringException.class, direction == Direction.OUTPUT ? () -> output(type) : () -> input(type));
        return refusal.problems();
    }

    static Type generic(Class<?> raw, Class<?>... arguments) {
        return ResolvableType.forClassWithGenerics(raw, arguments).getType();
    }
}
