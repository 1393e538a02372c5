package dev.nexus.core.binding;

import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** The parts of binding that depend on nothing but the catalog's types and the application's mapper. */
final class Conversions {

    private final JsonMapper mapper;
    private final TextInput text;
    private final Variants variants;
    private final Expectations expectations;
    private final ShapeCheck shapes;

    Conversions(JsonMapper mapper, WireTypes types) {
        this.mapper = mapper;
        this.text = new TextInput(types, new JsonInput(mapper));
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
        return new ValueReader(mapper, javaType, type, variants, expectations);
    }

    boolean refusesUnknownProperties() {
        return mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }
}
