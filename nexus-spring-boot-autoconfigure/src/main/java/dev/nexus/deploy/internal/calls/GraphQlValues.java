package dev.nexus.deploy.internal.calls;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.graphql.internal.GraphQlNames;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts between wire values and GraphQL's, and selects the whole of a type. */
record GraphQlValues(WireTypes types, String where) {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    String typeName(WireType type) {
        return GraphQlNames.reference(type, types);
    }

    String selection(WireType type, Deque<WireType> around) {
        return type.match(
                scalar -> "",
                list -> selection(list.element().type(), around),
                map -> "",
                ref -> types.asEnum(ref) != null ? "" : fieldsOf(ref, around));
    }

    private String fieldsOf(WireType.Ref ref, Deque<WireType> around) {
        if (around.contains(ref) || types.shapes(ref).stream().anyMatch(NamedType.ObjectType::open)) {
            throw ModuleMethod.cannotCross(
                    where,
                    "GraphQL cannot select all of " + ref.name() + ", which is recursive or has properties of any name",
                    "Give the handler an @AsRest route.");
        }
        around.push(ref);
        StringJoiner selection = new StringJoiner(" ", "{__typename ", "}").setEmptyValue("{__typename}");
        List<NamedType.ObjectType> variants = types.shapes(ref);
        for (int v = 0; v < variants.size(); v++) {
            StringJoiner fields =
                    new StringJoiner(" ", "...on " + variants.get(v).name() + "{", "}").setEmptyValue("");
            for (Property property : variants.get(v).properties()) {
                fields.add(alias(v, property) + ":" + GraphQlNames.field(property.name())
                        + selection(property.use().type(), around));
            }
            selection.add(fields.toString());
        }
        around.pop();
        return selection.toString();
    }

    /** Fields of one name in two variants must have one type, unless their aliases differ. */
    private static String alias(int variant, Property property) {
        return "v" + variant + "_" + GraphQlNames.field(property.name());
    }

    private JsonNode convert(JsonNode value, WireType type, BiFunction<JsonNode, WireType.Ref, JsonNode> named) {
        return value.isNull()
                ? value
                : type.match(
                        scalar -> value,
                        list -> !value.isArray()
                                ? value
                                : NODES.arrayNode()
                                        .addAll(value.valueStream()
                                                .map(element -> convert(
                                                        element, list.element().type(), named))
                                                .toList()),
                        map -> value,
                        ref -> named.apply(value, ref));
    }

    JsonNode output(JsonNode value, WireType type) {
        return convert(value, type, this::namedOutput);
    }

    private JsonNode namedOutput(JsonNode value, WireType.Ref ref) {
        NamedType.EnumType enumeration = types.asEnum(ref);
        if (enumeration != null) {
            return enumeration.constants().stream()
                    .map(NamedType.Constant::wireValue)
                    .filter(wire -> GraphQlNames.enumValue(wire).equals(value.asString()))
                    .<JsonNode>map(NODES::stringNode)
                    .findFirst()
                    .orElse(value);
        }
        List<NamedType.ObjectType> variants = types.shapes(ref);
        int v = IntStream.range(0, variants.size())
                .filter(i ->
                        variants.get(i).name().equals(value.path("__typename").asString()))
                .findFirst()
                .orElseThrow(() -> WireForm.foreign(200));
        ObjectNode object = NODES.objectNode();
        variants.get(v)
                .properties()
                .forEach(property -> object.set(
                        property.name(),
                        output(value.path(alias(v, property)), property.use().type())));
        NamedType.Tag tag = variants.get(v).tag();
        if (tag == null) {
            return object;
        }
        return tag.property() == null
                ? NODES.objectNode().set(tag.value(), object)
                : object.put(tag.property(), tag.value());
    }

    JsonNode input(JsonNode value, WireType type) {
        return convert(value, type, this::namedInput);
    }

    private JsonNode namedInput(JsonNode value, WireType.Ref ref) {
        return types.resolve(ref)
                .match(
                        object -> fields(value, object),
                        enumeration -> NODES.stringNode(GraphQlNames.enumValue(value.asString())),
                        union -> variantInput(value, ref));
    }

    private JsonNode variantInput(JsonNode value, WireType.Ref ref) {
        NamedType.ObjectType variant = types.shapes(ref).stream()
                .filter(candidate -> isTagged(value, candidate.tag()))
                .findFirst()
                .orElseThrow(() -> ModuleMethod.cannotCross(
                        where,
                        "the JSON of " + ref.name() + " does not say which variant it is",
                        "Give the type a @JsonTypeInfo tag."));
        return NODES.objectNode().set(GraphQlNames.variant(variant), fields(value, variant));
    }

    private static boolean isTagged(JsonNode value, NamedType.@Nullable Tag tag) {
        return tag != null
                && (tag.property() == null
                        ? value.has(tag.value())
                        : tag.value().equals(value.path(tag.property()).asString()));
    }

    private ObjectNode fields(JsonNode value, NamedType.ObjectType object) {
        NamedType.Tag tag = object.tag();
        JsonNode source = tag != null && tag.property() == null ? value.path(tag.value()) : value;
        ObjectNode fields = NODES.objectNode();
        for (Property property : object.properties()) {
            if (source.has(property.name()) && (tag == null || !property.name().equals(tag.property()))) {
                fields.set(
                        GraphQlNames.field(property.name()),
                        input(source.get(property.name()), property.use().type()));
            }
        }
        return fields;
    }
}
