package dev.nexus.core.binding;

import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.JsonHints;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.LogicalType;

/** The parts of binding that depend on nothing but the catalog's types and the application's mapper. */
final class Conversions {

    private final JsonMapper mapper;
    private final TextInput text;
    private final Variants variants;
    private final Expectations expectations;
    private final ShapeCheck shapes;
    private final PropertyReaders properties;

    Conversions(JsonMapper mapper, WireTypes types) {
        this.mapper = mapper.rebuild()
                .disable(DeserializationFeature.UNWRAP_ROOT_VALUE, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                // The shape check reports these itself, and an object must still be readable without them.
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .addHandler(new EmbeddedValues())
                .withCoercionConfig(
                        LogicalType.Textual,
                        text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Float, CoercionAction.Fail))
                .build();
        this.text = new TextInput(types, new JsonInput(mapper));
        this.properties = new PropertyReaders(this.mapper);
        this.variants = new Variants(types);
        this.expectations = new Expectations(types);
        this.shapes = new ShapeCheck(
                variants, expectations, text, mapper.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES));
    }

    TextInput text() {
        return text;
    }

    Variants variants() {
        return variants;
    }

    ShapeCheck shapes() {
        return shapes;
    }

    ValueReader reader(JavaType javaType, WireType type) {
        return reader(javaType, type, Declaration.NOT_NULL);
    }

    /** Returns the reader of a parameter, which follows its {@code @JsonView} and {@code @JsonFormat}. */
    ValueReader reader(JavaType javaType, WireType type, Declaration declaration) {
        return reader(JsonHints.of(declaration).reader(mapper, javaType), type);
    }

    ValueReader reader(Function<JsonNode, @Nullable Object> jackson, WireType type) {
        return new ValueReader(jackson, type, variants, expectations);
    }

    PropertyReaders properties() {
        return properties;
    }

    boolean refusesUnknownProperties() {
        return mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }
}
