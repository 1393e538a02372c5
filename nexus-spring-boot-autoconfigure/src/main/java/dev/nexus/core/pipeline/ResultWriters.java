package dev.nexus.core.pipeline;

import java.util.List;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** The prepared writers of an operation's value, and of a list of them. */
record ResultWriters(ObjectWriter one, ObjectWriter many) {

    static ResultWriters of(JsonMapper mapper, JavaType type) {
        ObjectWriter writer = mapper.writer().without(SerializationFeature.WRAP_ROOT_VALUE);
        // A container needs its declared type for its elements' type ids. Any other open type is written as its runtime
        // class.
        boolean declared =
                type.isContainerType() || (type.isFinal() && !type.isPrimitive() && !type.hasRawClass(Void.class));
        JavaType element = mapper.constructType(ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass()));
        JavaType list =
                mapper.getTypeFactory().constructCollectionType(List.class, type.isPrimitive() ? element : type);
        return new ResultWriters(declared ? writer.forType(type) : writer, writer.forType(list));
    }
}
