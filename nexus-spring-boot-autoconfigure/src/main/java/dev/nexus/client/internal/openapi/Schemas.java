package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.Definition;
import dev.nexus.client.internal.manifest.Member;
import dev.nexus.client.internal.manifest.TypeRef;
import dev.nexus.core.types.Direction;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns the manifest's types into JSON Schemas, and gathers the named ones that are reached. */
final class Schemas {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final String COMPONENTS = "#/components/schemas/";

    /** A {@code URI} may be relative, and the others are spelled as in OpenAPI's registry of formats. */
    private static final Map<String, String> FORMATS =
            Map.of("uri", "uri-reference", "local-time", "time-local", "local-date-time", "date-time-local");

    private final Map<String, Definition> definitions;
    private final UniqueNames keys = new UniqueNames();
    private final String problem = keys.claim("NexusProblem");
    private final Map<String, String> keyOfName = new HashMap<>();
    private final Deque<Reached> waiting = new ArrayDeque<>();

    Schemas(Map<String, Definition> definitions) {
        this.definitions = definitions;
    }

    /** Returns the problem body and every named type that has been reached, directly or through others. */
    ObjectNode components() {
        Map<String, JsonNode> sorted = new TreeMap<>(Map.of(problem, ProblemSchema.create()));
        for (Reached next = waiting.poll(); next != null; next = waiting.poll()) {
            sorted.put(next.key(), named(next.definition(), next.direction()));
        }
        return NODES.objectNode().setAll(sorted);
    }

    ObjectNode problem() {
        return NODES.objectNode().put("$ref", COMPONENTS + problem);
    }

    static boolean isFile(TypeRef type) {
        return "binary".equals(type.format());
    }

    /** Whether a query or a header carries the type as plain text, and not as JSON. */
    boolean isPlainText(TypeRef type) {
        return type.primitive() != null
                || (type.ref() != null && definition(type.ref()).values() != null);
    }

    ObjectNode of(TypeRef type, Direction direction) {
        return orNull(neverNull(type, direction), type);
    }

    /** Describes an argument that arrives as text, which cannot say null. */
    ObjectNode textArgument(Member member) {
        return withRules(neverNull(member.type(), Direction.INPUT), member);
    }

    ObjectNode object(List<Member> members, boolean open, boolean asText) {
        return object(members, open, Direction.INPUT, asText);
    }

    private ObjectNode object(List<Member> members, boolean open, Direction direction, boolean asText) {
        ObjectNode schema = NODES.objectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        for (Member member : members) {
            ObjectNode property = neverNull(member.type(), direction);
            // Nothing checks a result against its constraints, so the document promises none.
            if (direction == Direction.INPUT) {
                withRules(property, member);
            }
            property = asText ? property : orNull(property, member.type());
            properties.set(member.name(), document(property, member.description(), member.deprecationReason()));
            if (!member.optional()) {
                schema.withArrayProperty("required").add(member.name());
            }
        }
        return open ? schema.put("additionalProperties", true) : schema;
    }

    private ObjectNode withRules(ObjectNode schema, Member member) {
        if (member.constraints() != null) {
            Constraints.add(member.constraints(), schema);
        }
        if (member.defaultValue() != null) {
            Defaults.of(member.defaultValue(), member.type(), this::isPlainText)
                    .ifPresent(value -> schema.set("default", value));
        }
        return schema;
    }

    private ObjectNode neverNull(TypeRef type, Direction direction) {
        ObjectNode schema = NODES.objectNode();
        if (type.ref() != null) {
            return schema.put("$ref", reach(type.ref(), direction));
        }
        if (type.object() != null) {
            return named(type.object(), direction);
        }
        List<Object> keys = type.keys();
        if (type.of() != null && keys != null) {
            ObjectNode properties = schema.put("type", "object").putObject("properties");
            for (Object key : keys) {
                properties.set(key.toString(), of(type.of(), direction));
            }
            return schema.put("additionalProperties", false);
        }
        if (type.of() != null) {
            return type.kind().equals("array")
                    ? schema.put("type", "array").set("items", of(type.of(), direction))
                    : schema.put("type", "object").set("additionalProperties", of(type.of(), direction));
        }
        if (type.primitive() != null || isFile(type)) {
            schema.put("type", Objects.requireNonNullElse(type.primitive(), "string"));
        }
        if (type.format() != null) {
            schema.put("format", FORMATS.getOrDefault(type.format(), type.format()));
        }
        if (type.values() != null) {
            ArrayNode numbers = schema.putArray("enum");
            type.values().forEach(number -> numbers.add(new BigDecimal(number.toString())));
        }
        return "byte".equals(type.format()) ? schema.put("contentEncoding", "base64") : schema;
    }

    private static ObjectNode orNull(ObjectNode schema, TypeRef type) {
        if (type.optional() && schema.get("enum") instanceof ArrayNode values) {
            values.addNull();
        }
        if (type.optional() && schema.has("$ref")) {
            ArrayNode choices = schema.putArray("anyOf");
            choices.addObject().set("$ref", schema.remove("$ref"));
            choices.addObject().put("type", "null");
        } else if (type.optional() && schema.has("type")) {
            schema.set("type", NODES.arrayNode().add(schema.get("type")).add("null"));
        }
        return schema;
    }

    private String reach(String name, Direction direction) {
        return COMPONENTS
                + keyOfName.computeIfAbsent(name, first -> {
                    String key = keys.claim(name);
                    waiting.add(new Reached(key, definition(name), direction));
                    return key;
                });
    }

    private Definition definition(String name) {
        return Objects.requireNonNull(definitions.get(name), name);
    }

    private ObjectNode named(Definition definition, Direction direction) {
        ObjectNode schema;
        if (definition.values() != null) {
            schema = enumeration(definition.values());
        } else if (definition.variants() != null) {
            schema = union(definition.variants(), direction);
        } else {
            schema = tagged(object(definition.fields(), definition.open(), direction, false), definition.tag());
        }
        return document(schema, definition.description(), definition.deprecationReason());
    }

    private static ObjectNode enumeration(List<Definition.Value> values) {
        ObjectNode schema = NODES.objectNode().put("type", "string");
        ArrayNode constants = schema.putArray("enum");
        ArrayNode descriptions = NODES.arrayNode();
        for (Definition.Value value : values) {
            constants.add(value.value());
            descriptions.add(text(value.description(), value.deprecationReason()));
        }
        boolean described =
                descriptions.valueStream().anyMatch(text -> !text.asString().isEmpty());
        return described ? schema.set("x-enum-descriptions", descriptions) : schema;
    }

    private ObjectNode union(List<Definition.Variant> variants, Direction direction) {
        ArrayNode choices = NODES.arrayNode();
        ObjectNode mapping = NODES.objectNode();
        Set<Optional<String>> properties = new HashSet<>();
        for (Definition.Variant variant : variants) {
            String reference = reach(variant.ref(), direction);
            choices.addObject().put("$ref", reference);
            Definition.Tag tag = definition(variant.ref()).tag();
            if (tag != null) {
                mapping.put(tag.value(), reference);
                properties.add(Optional.ofNullable(tag.property()));
            }
        }
        // Without a tag of its own for each, a value may fit several variants.
        if (mapping.size() < variants.size() || properties.size() != 1) {
            return NODES.objectNode().set("anyOf", choices);
        }
        ObjectNode schema = NODES.objectNode().set("oneOf", choices);
        properties
                .iterator()
                .next()
                .ifPresent(property -> schema.putObject("discriminator")
                        .put("propertyName", property)
                        .set("mapping", mapping));
        return schema;
    }

    private static ObjectNode tagged(ObjectNode object, Definition.@Nullable Tag tag) {
        if (tag == null) {
            return object;
        }
        if (tag.property() == null) {
            ObjectNode wrapper = NODES.objectNode().put("type", "object");
            wrapper.putObject("properties").set(tag.value(), object);
            wrapper.putArray("required").add(tag.value());
            return wrapper.put("additionalProperties", false);
        }
        object.withObjectProperty("properties")
                .putObject(tag.property())
                .put("type", "string")
                .put("const", tag.value());
        ArrayNode required = object.withArrayProperty("required");
        if (required.valueStream().noneMatch(name -> name.asString().equals(tag.property()))) {
            required.add(tag.property());
        }
        return object;
    }

    static ObjectNode document(ObjectNode node, @Nullable String description, @Nullable String deprecationReason) {
        String text = text(description, deprecationReason);
        if (!text.isEmpty()) {
            node.put("description", text);
        }
        return deprecationReason == null ? node : node.put("deprecated", true);
    }

    static String text(@Nullable String description, @Nullable String deprecationReason) {
        String reason =
                deprecationReason == null || deprecationReason.isBlank() ? "" : "Deprecated: " + deprecationReason;
        return (Objects.requireNonNullElse(description, "") + "\n\n" + reason).strip();
    }

    private record Reached(String key, Definition definition, Direction direction) {}
}
