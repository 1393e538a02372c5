package dev.nexus.core.pipeline;

import dev.nexus.core.catalog.Result;
import dev.nexus.core.types.JsonHints;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes the values of one declared type as JSON. */
public final class ResultWriter {

    private final ObjectWriter writer;
    private final ObjectWriter unindented;
    private final UnaryOperator<Object> root;

    private ResultWriter(ObjectWriter writer, UnaryOperator<Object> root) {
        this.writer = writer.without(SerializationFeature.WRAP_ROOT_VALUE);
        this.unindented = this.writer.without(SerializationFeature.INDENT_OUTPUT);
        this.root = root;
    }

    /** Returns the writer of a handler's value, or of one item of its stream. */
    static ResultWriter of(JsonMapper mapper, Result result) {
        return of(mapper, result.type(), result.hints());
    }

    /** Returns the writer of all the items of a handler's stream. */
    static ResultWriter ofList(JsonMapper mapper, Result result) {
        JavaType element = result.type();
        JavaType boxed = element.isPrimitive()
                ? mapper.constructType(ClassUtils.resolvePrimitiveIfNecessary(element.getRawClass()))
                : element;
        return of(mapper, mapper.getTypeFactory().constructCollectionType(List.class, boxed), result.hints());
    }

    public static ResultWriter of(JsonMapper mapper, JavaType type) {
        return of(mapper, type, JsonHints.NONE);
    }

    /** The tags of variants inside a value depend on its type arguments, which only the declared type has. */
    public static ResultWriter of(JsonMapper mapper, JavaType type, JsonHints hints) {
        UnaryOperator<Object> formatter = hints.formatter(mapper, type);
        if (formatter != null) {
            return new ResultWriter(hints.inView(mapper.writer()), formatter);
        }
        if (type.hasGenericTypes() && !type.isContainerType()) {
            // At the root, Jackson follows either the declared type or the value's class. In a reference it joins them.
            JavaType holder = mapper.getTypeFactory().constructReferenceType(AtomicReference.class, type);
            return new ResultWriter(hints.inView(mapper.writerFor(holder)), AtomicReference::new);
        }
        boolean declared =
                type.isContainerType() || (type.isFinal() && !type.isPrimitive() && !type.hasRawClass(Void.class));
        return new ResultWriter(
                hints.inView(declared ? mapper.writer().forType(type) : mapper.writer()), UnaryOperator.identity());
    }

    public byte[] bytes(Object value) {
        try {
            return writer.writeValueAsBytes(root.apply(value));
        } catch (Error e) {
            throw asException(e);
        }
    }

    /** Returns the JSON without the indentation that the application may have asked for. */
    public String line(Object value) {
        try {
            return unindented.writeValueAsString(root.apply(value));
        } catch (Error e) {
            throw asException(e);
        }
    }

    /** Reactor would throw an error past the transport, which then never answers. */
    private static RuntimeException asException(Error error) {
        return new CompletionException(error);
    }
}
