package dev.nexus.grpc;

import com.google.protobuf.ListValue;
import com.google.protobuf.Message;
import com.google.protobuf.NullValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import dev.nexus.NexusException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts any JSON to and from protobuf's {@code Struct} and {@code Value}, whose numbers are all doubles. */
final class RawJson {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final double LARGEST_EXACT = 0x1p53;

    private RawJson() {}

    static Struct toStruct(Map<?, ?> json) {
        Struct.Builder struct = Struct.newBuilder();
        json.forEach((key, value) -> struct.putFields(String.valueOf(key), toValue(value)));
        return struct.build();
    }

    static Value toValue(@Nullable Object json) {
        Value.Builder value = Value.newBuilder();
        if (json == null) {
            value.setNullValue(NullValue.NULL_VALUE);
        } else if (json instanceof Map<?, ?> object) {
            value.setStructValue(toStruct(object));
        } else if (json instanceof List<?> array) {
            ListValue.Builder list = value.getListValueBuilder();
            array.forEach(element -> list.addValues(toValue(element)));
        } else if (json instanceof Boolean flag) {
            value.setBoolValue(flag);
        } else if (json instanceof Number number && fitsDouble(number)) {
            value.setNumberValue(number.doubleValue());
        } else {
            value.setStringValue(json.toString());
        }
        return value.build();
    }

    /** A number that would lose digits travels as its text. */
    private static boolean fitsDouble(Number number) {
        double nearest = number.doubleValue();
        return Double.isFinite(nearest)
                && BigDecimal.valueOf(nearest).compareTo(new BigDecimal(number.toString())) == 0;
    }

    static JsonNode toJson(Message proto) {
        return proto.getDescriptorForType().equals(Struct.getDescriptor())
                ? object(Struct.newBuilder().mergeFrom(proto).build())
                : node(Value.newBuilder().mergeFrom(proto).build());
    }

    private static JsonNode node(Value value) {
        return switch (value.getKindCase()) {
            case NULL_VALUE, KIND_NOT_SET -> NODES.nullNode();
            case BOOL_VALUE -> NODES.booleanNode(value.getBoolValue());
            case STRING_VALUE -> NODES.stringNode(value.getStringValue());
            case NUMBER_VALUE -> number(value.getNumberValue());
            case STRUCT_VALUE -> object(value.getStructValue());
            case LIST_VALUE ->
                NODES.arrayNode()
                        .addAll(value.getListValue().getValuesList().stream()
                                .map(RawJson::node)
                                .toList());
        };
    }

    private static JsonNode object(Struct struct) {
        ObjectNode object = NODES.objectNode();
        struct.getFieldsMap().forEach((key, value) -> object.set(key, node(value)));
        return object;
    }

    /** Gives the node that parsing the same number as JSON would. */
    private static JsonNode number(double number) {
        if (!Double.isFinite(number)) {
            throw NexusException.invalid("JSON cannot hold the number " + number);
        }
        if (number != Math.rint(number) || Math.abs(number) > LARGEST_EXACT) {
            return NODES.numberNode(BigDecimal.valueOf(number));
        }
        return number == (int) number ? NODES.numberNode((int) number) : NODES.numberNode((long) number);
    }
}
