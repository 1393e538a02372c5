package dev.nexus.core.binding;

import org.springframework.util.ClassUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.DeserializationProblemHandler;

/** Lets a value that one of the application's converters has already made pass through Jackson as it is. */
final class EmbeddedValues extends DeserializationProblemHandler {

    @Override
    public Object handleUnexpectedToken(
            DeserializationContext context, JavaType target, JsonToken token, JsonParser parser, String failure) {
        Object value = token == JsonToken.VALUE_EMBEDDED_OBJECT ? parser.getEmbeddedObject() : null;
        return value != null && ClassUtils.isAssignableValue(target.getRawClass(), value) ? value : NOT_HANDLED;
    }
}
