package dev.nexus.graphql.internal.engine;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.graphql.internal.GraphQlNames;
import dev.nexus.graphql.internal.SchemaPlan;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns a field's arguments into the tree that Jackson reads: wire names, and variants in their tagged form. */
final class ArgumentTrees {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final WireTypes types;
    private final JsonMapper mapper;
    private final Map<String, String> graphQlNames = new HashMap<>();

    ArgumentTrees(SchemaPlan plan, JsonMapper mapper) {
        this.types = plan.types();
        this.mapper = mapper;
        plan.allFields().flatMap(field -> field.arguments().stream()).forEach(this::learnName);
        for (String input : plan.inputs()) {
            if (plan.named().get(input) instanceof NamedType.ObjectType object) {
                object.properties().forEach(this::learnName);
            }
        }
    }

    private void learnName(Property property) {
        graphQlNames.put(property.name(), GraphQlNames.field(property.name()));
    }

    /** GraphQL leaves an omitted argument out of the map, and so does the tree. */
    ObjectNode of(List<Property> properties, Map<?, ?> given) {
        ObjectNode tree = NODES.objectNode();
        for (Property property : properties) {
            String name = graphQlNames.get(property.name());
            Object value = given.get(name);
            if (value != null || given.containsKey(name)) {
                tree.set(property.name(), node(value, property.use().type()));
            }
        }
        return tree;
    }

    private JsonNode node(@Nullable Object value, WireType type) {
        return switch (type.kind()) {
            case LIST -> value instanceof List<?> elements ? array(elements, (WireType.ListOf) type) : plain(value);
            case REF ->
                value instanceof Map<?, ?> fields ? named(fields, types.resolve((WireType.Ref) type)) : plain(value);
            case SCALAR, MAP -> plain(value);
        };
    }

    private JsonNode array(List<?> elements, WireType.ListOf list) {
        ArrayNode array = NODES.arrayNode(elements.size());
        elements.forEach(element -> array.add(node(element, list.element().type())));
        return array;
    }

    private JsonNode named(Map<?, ?> fields, NamedType type) {
        return switch (type.kind()) {
            case OBJECT -> object((NamedType.ObjectType) type, fields);
            case UNION -> variant((NamedType.UnionType) type, fields);
            case ENUM -> plain(fields);
        };
    }

    private JsonNode variant(NamedType.UnionType union, Map<?, ?> oneOf) {
        for (NamedType.ObjectType variant : types.variants(union)) {
            if (oneOf.get(GraphQlNames.variant(variant)) instanceof Map<?, ?> fields) {
                return object(variant, fields);
            }
        }
        return NODES.objectNode();
    }

    private JsonNode object(NamedType.ObjectType object, Map<?, ?> fields) {
        ObjectNode tree = of(object.properties(), fields);
        NamedType.Tag tag = object.tag();
        if (tag == null) {
            return tree;
        }
        return tag.property() == null
                ? NODES.objectNode().set(tag.value(), tree)
                : NODES.objectNode().put(tag.property(), tag.value()).setAll(tree);
    }

    private JsonNode plain(@Nullable Object value) {
        if (value == null) {
            return NODES.nullNode();
        }
        if (value instanceof String text) {
            return NODES.stringNode(text);
        }
        if (value instanceof Boolean bool) {
            return NODES.booleanNode(bool);
        }
        if (value instanceof Map<?, ?> members) {
            ObjectNode object = NODES.objectNode();
            members.forEach((key, member) -> object.set(String.valueOf(key), plain(member)));
            return object;
        }
        if (value instanceof List<?>) {
            return node(value, new WireType.ListOf(new TypeUse(Scalar.JSON, true)));
        }
        // Anything but a number was read by one of the application's own scalars.
        return value instanceof Number number ? number(number) : mapper.valueToTree(value);
    }

    private static JsonNode number(Number number) {
        if (number instanceof BigDecimal decimal) {
            return NODES.numberNode(decimal);
        }
        if (number instanceof BigInteger integer) {
            return NODES.numberNode(integer);
        }
        if (number instanceof Double || number instanceof Float) {
            double value = number.doubleValue();
            return Double.isFinite(value) ? NODES.numberNode(BigDecimal.valueOf(value)) : NODES.numberNode(value);
        }
        return number instanceof Long ? NODES.numberNode(number.longValue()) : NODES.numberNode(number.intValue());
    }
}
