package dev.nexus.graphql.internal;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.EnumValue;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.NullValue;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.StringValue;
import graphql.language.Value;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.StringNode;

/**
 * Spells default values as GraphQL literals. A default that only Jackson's leniency can read has no literal: the
 * argument is then just optional, and the pipeline applies the default.
 */
final class DefaultLiterals {

    private static final ObjectReader JSON =
            JsonMapper.shared().reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private final WireTypes types;

    DefaultLiterals(WireTypes types) {
        this.types = types;
    }

    Optional<Value<?>> of(Property property) {
        String text = property.defaultValue();
        if (text == null) {
            return Optional.empty();
        }
        try {
            JsonNode value = isText(property.use().type()) ? StringNode.valueOf(text) : JSON.readTree(text);
            return Optional.of(literal(value, property.use()));
        } catch (JacksonException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private boolean isText(WireType type) {
        return type.match(
                scalar -> !scalar.isNumber() && scalar != Scalar.BOOLEAN && scalar != Scalar.JSON,
                list -> false,
                map -> false,
                ref -> types.asEnum(ref) != null);
    }

    private Value<?> literal(JsonNode value, TypeUse use) {
        if (value.isNull()) {
            require(use.nullable());
            return NullValue.of();
        }
        return use.type()
                .match(
                        scalar -> scalar(value, scalar),
                        list -> list(value, list),
                        map -> raw(value),
                        ref -> types.resolve(ref)
                                .match(
                                        object -> object(value, object),
                                        enumeration -> constant(value, enumeration),
                                        union -> variant(value, union)));
    }

    private Value<?> scalar(JsonNode value, Scalar type) {
        require(type != Scalar.INT || value.isInt());
        require(type != Scalar.DOUBLE || value.isNumber());
        require(type != Scalar.BOOLEAN || value.isBoolean());
        require(type != Scalar.STRING || value.isString());
        return raw(value);
    }

    private Value<?> list(JsonNode value, WireType.ListOf list) {
        require(value.isArray());
        ArrayValue.Builder array = ArrayValue.newArrayValue();
        value.forEach(element -> array.value(literal(element, list.element())));
        return array.build();
    }

    private static Value<?> constant(JsonNode value, NamedType.EnumType enumeration) {
        require(enumeration.constants().stream()
                .anyMatch(constant -> constant.wireValue().equals(value.asString())));
        return EnumValue.of(GraphQlNames.enumValue(value.asString()));
    }

    private Value<?> variant(JsonNode value, NamedType.UnionType union) {
        NamedType.ObjectType variant = types.variants(union).stream()
                .filter(candidate -> isTagged(value, candidate.tag()))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
        return new ObjectValue(List.of(new ObjectField(GraphQlNames.variant(variant), object(value, variant))));
    }

    private Value<?> object(JsonNode value, NamedType.ObjectType object) {
        ObjectValue.Builder literal = ObjectValue.newObjectValue();
        NamedType.Tag tag = object.tag();
        JsonNode body = tag != null && tag.property() == null ? value.path(tag.value()) : value;
        require(body.isObject());
        for (Property property : SchemaPlan.inputProperties(object)) {
            JsonNode given = body.get(property.name());
            require(given != null || property.presence() != Presence.ALWAYS);
            if (given != null) {
                literal.objectField(
                        new ObjectField(GraphQlNames.field(property.name()), literal(given, property.use())));
            }
        }
        return literal.build();
    }

    private static boolean isTagged(JsonNode value, NamedType.@Nullable Tag tag) {
        if (tag == null) {
            return false;
        }
        return tag.property() == null
                ? value.has(tag.value())
                : tag.value().equals(value.path(tag.property()).asString(""));
    }

    private Value<?> raw(JsonNode value) {
        TypeUse any = new TypeUse(Scalar.JSON, true);
        if (value.isArray()) {
            return literal(value, new TypeUse(new WireType.ListOf(any), false));
        }
        if (value.isObject()) {
            ObjectValue.Builder object = ObjectValue.newObjectValue();
            value.forEachEntry((key, member) -> {
                require(GraphQlNames.field(key).equals(key));
                object.objectField(new ObjectField(key, literal(member, any)));
            });
            return object.build();
        }
        if (value.isNumber()) {
            return value.isIntegralNumber()
                    ? new IntValue(value.bigIntegerValue())
                    : new FloatValue(value.decimalValue());
        }
        require(!value.isMissingNode());
        return value.isBoolean() ? BooleanValue.of(value.booleanValue()) : StringValue.of(value.stringValue());
    }

    private static void require(boolean spellable) {
        Assert.isTrue(spellable, "GraphQL cannot spell this default");
    }
}
