package dev.nexus.graphql;

import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.pipeline.FatalErrors;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.ByteArrayBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads requests and writes responses. The application's Jackson settings have already shaped each value, and must not
 * reorder fields or drop nulls from the response around them.
 */
final class GraphQlJson {

    private final JsonInput input;
    private final ObjectWriter applications;

    GraphQlJson(JsonInput input, JsonMapper mapper) {
        this.input = input;
        this.applications = mapper.writer().without(SerializationFeature.INDENT_OUTPUT);
    }

    @Nullable
    Object read(byte[] json) {
        return plain(input.read(json));
    }

    @Nullable
    Object read(String json) {
        return plain(input.read(json));
    }

    private static @Nullable Object plain(JsonNode node) {
        return switch (node.getNodeType()) {
            case OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                node.forEachEntry((name, member) -> members.put(name, plain(member)));
                yield members;
            }
            case ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>(node.size());
                node.forEach(element -> elements.add(plain(element)));
                yield elements;
            }
            case STRING -> node.stringValue();
            case BOOLEAN -> node.booleanValue();
            case NUMBER -> node.isBigDecimal() ? doubleIfExact(node.decimalValue()) : node.numberValue();
            default -> null;
        };
    }

    /** The application's own scalars expect what Spring would have given them. */
    private static Number doubleIfExact(BigDecimal decimal) {
        double near = decimal.doubleValue();
        if (Double.isFinite(near) && Double.toString(near).equals(decimal.toString())) {
            return near;
        }
        return decimal;
    }

    /** Writes one line. */
    byte[] write(Map<String, ?> message) {
        ByteArrayBuilder bytes = new ByteArrayBuilder();
        try (JsonGenerator generator = JsonMapper.shared().createGenerator(bytes)) {
            write(message, generator);
        }
        return bytes.toByteArray();
    }

    private void write(@Nullable Object value, JsonGenerator generator) {
        if (value == null) {
            generator.writeNull();
        } else if (value instanceof String text) {
            generator.writeString(text);
        } else if (value instanceof Integer number) {
            generator.writeNumber(number);
        } else if (value instanceof Boolean bool) {
            generator.writeBoolean(bool);
        } else if (value instanceof Long
                || value instanceof Double
                || value instanceof BigDecimal
                || value instanceof BigInteger) {
            generator.writeNumber(value.toString());
        } else if (value instanceof Map<?, ?> members) {
            generator.writeStartObject();
            members.forEach((name, member) -> write(member, generator.writeName(String.valueOf(name))));
            generator.writeEndObject();
        } else if (value instanceof List<?> elements) {
            generator.writeStartArray();
            elements.forEach(element -> write(element, generator));
            generator.writeEndArray();
        } else {
            generator.writeRawValue(FatalErrors.call(() -> applications.writeValueAsString(value)));
        }
    }
}
