package dev.nexus.core.types;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsonFormatVisitors.JsonBooleanFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonIntegerFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonNumberFormatVisitor;
import tools.jackson.databind.jsonFormatVisitors.JsonStringFormatVisitor;

/** Notes which kind of scalar a serializer says that it writes. */
final class FormatHint extends JsonFormatVisitorWrapper.Base {

    private Scalar scalar = Scalar.JSON;

    FormatHint(SerializationContext context) {
        super(context);
    }

    Scalar scalar() {
        return scalar;
    }

    @Override
    public @Nullable JsonStringFormatVisitor expectStringFormat(JavaType type) {
        scalar = Scalar.STRING;
        return null;
    }

    @Override
    public @Nullable JsonNumberFormatVisitor expectNumberFormat(JavaType type) {
        scalar = Scalar.BIG_DECIMAL;
        return null;
    }

    @Override
    public @Nullable JsonIntegerFormatVisitor expectIntegerFormat(JavaType type) {
        scalar = Scalar.LONG;
        return null;
    }

    @Override
    public @Nullable JsonBooleanFormatVisitor expectBooleanFormat(JavaType type) {
        scalar = Scalar.BOOLEAN;
        return null;
    }
}
