package dev.nexus.core.binding;

import dev.nexus.core.types.Scalar;
import java.math.BigDecimal;
import java.net.URI;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BigIntegerNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.LongNode;
import tools.jackson.databind.node.NumericIntNode;

/**
 * Which JSON values can stand for a scalar. Jackson alone would cut {@code 1.5} down to an integer, read {@code ""} as
 * null and take a number for text, none of which GraphQL or a schema allows.
 */
final class ScalarShapes {

    /** Bounds the digits and the exponent of a number, since arithmetic on {@code 1e999999999} would never end. */
    private static final int MAX_DIGITS = 1000;

    private ScalarShapes() {}

    static boolean fits(Scalar scalar, JsonNode value) {
        return switch (scalar) {
            case JSON, FILE -> true;
            // The Java value may be a number that is written as text. If it is text, the mapper refuses a number.
            case STRING -> value.isString() || isNumber(value);
            case BOOLEAN -> value.isBoolean();
            case INT -> value.isIntegralNumber();
            case DOUBLE ->
                isNumber(value) && Double.isFinite(value.numberValue().doubleValue());
            // A browser cannot hold these exactly in a number, so it may send them as text.
            case LONG, BIG_INTEGER ->
                value.isString() ? number(value.stringValue()) instanceof NumericIntNode : value.isIntegralNumber();
            case BIG_DECIMAL -> isNumber(value.isString() ? number(value.stringValue()) : value);
            case BYTES -> value.isString();
            case UUID, URI ->
                value.isString()
                        && (scalar == Scalar.URI || !value.stringValue().isBlank());
            case DATE, LOCAL_TIME, TIME, LOCAL_DATE_TIME, DATE_TIME, DURATION ->
                value.isString() && !value.stringValue().isBlank();
        };
    }

    static boolean isNumber(@Nullable JsonNode value) {
        return value != null
                && value.isNumber()
                && (!value.isBigDecimal()
                        || Math.abs((long) value.decimalValue().scale()) <= MAX_DIGITS);
    }

    /** Returns the number that a text spells, or null. */
    static @Nullable JsonNode number(String text) {
        if (text.length() > MAX_DIGITS) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(text);
            if (number.scale() != 0) {
                return DecimalNode.valueOf(number);
            }
            return number.precision() <= 18
                    ? LongNode.valueOf(number.longValue())
                    : BigIntegerNode.valueOf(number.toBigInteger());
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
