package dev.nexus.core.pipeline;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes the values of one declared type as JSON. */
public final class ResultWriter {

    private final ObjectWriter writer;
    private final ObjectWriter unindented;
    private final boolean held;

    private ResultWriter(ObjectWriter writer, boolean held) {
        this.writer = writer.without(SerializationFeature.WRAP_ROOT_VALUE);
        this.unindented = this.writer.without(SerializationFeature.INDENT_OUTPUT);
        this.held = held;
    }

    /** The tags of variants inside a value depend on its type arguments, which only the declared type has. */
    public static ResultWriter of(JsonMapper mapper, JavaType type) {
        if (type.hasGenericTypes() && !type.isContainerType()) {
            // At the root, Jackson follows either the declared type or the value's class. In a reference it joins them.
            JavaType holder = mapper.getTypeFactory().constructReferenceType(AtomicReference.class, type);
            return new ResultWriter(mapper.writerFor(holder), true);
        }
        boolean declared =
                type.isContainerType() || (type.isFinal() && !type.isPrimitive() && !type.hasRawClass(Void.class));
        return new ResultWriter(declared ? mapper.writerFor(type) : mapper.writer(), false);
    }

    static ResultWriter ofList(JsonMapper mapper, JavaType element) {
        JavaType boxed = element.isPrimitive()
                ? mapper.constructType(ClassUtils.resolvePrimitiveIfNecessary(element.getRawClass()))
                : element;
        return of(mapper, mapper.getTypeFactory().constructCollectionType(List.class, boxed));
    }

    public byte[] bytes(Object value) {
        return writer.writeValueAsBytes(root(value));
    }

    /** Returns the JSON without the indentation that the application may have asked for. */
    public String line(Object value) {
        return unindented.writeValueAsString(root(value));
    }

    private Object root(Object value) {
        return held ? new AtomicReference<>(value) : value;
    }
}
