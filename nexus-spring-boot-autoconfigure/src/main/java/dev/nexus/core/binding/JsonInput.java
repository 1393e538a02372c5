package dev.nexus.core.binding;

import dev.nexus.NexusException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** Parses JSON from a caller, with the application's parser settings and limits. Decimals stay exact. */
public final class JsonInput {

    private final ObjectReader reader;
    private final StreamReadConstraints limits;

    public JsonInput(JsonMapper mapper) {
        this.reader = mapper.reader()
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .without(DeserializationFeature.UNWRAP_ROOT_VALUE);
        this.limits = mapper.tokenStreamFactory().streamReadConstraints();
    }

    /** Returns the value, or the missing node if there is none. Throws {@code INVALID_INPUT} if it is not JSON. */
    public JsonNode read(byte[] json) {
        try {
            return reader.readTree(json);
        } catch (JacksonException | NumberFormatException e) {
            throw refusal(e);
        }
    }

    /** Does the same as {@link #read(byte[])}, for text. */
    public JsonNode read(String json) {
        try {
            return reader.readTree(json.startsWith("\uFEFF") ? json.substring(1) : json);
        } catch (JacksonException | NumberFormatException e) {
            throw refusal(e);
        }
    }

    /** Jackson's own messages name its classes and features, so they are not passed on. */
    private NexusException refusal(RuntimeException cause) {
        if (cause instanceof StreamConstraintsException) {
            return NexusException.invalid(
                    String.valueOf(cause.getMessage()).contains("nesting")
                            ? "The JSON is nested more than " + limits.getMaxNestingDepth() + " levels deep"
                            : "A number, name or text in the JSON is too long");
        }
        String message = "Malformed JSON";
        WirePath path = WirePath.ROOT;
        if (cause instanceof JacksonException failure) {
            TokenStreamLocation at = failure.getLocation();
            message += at != null && at.getLineNr() > 0
                    ? " at line " + at.getLineNr() + ", column " + at.getColumnNr()
                    : "";
            message += cause instanceof UnexpectedEndOfInputException ? ": it ends too early" : "";
            message += String.valueOf(failure.getOriginalMessage()).contains("UTF-8")
                    ? ": it is not UTF-8, and no other charset is declared"
                    : "";
            path = failure.processor() instanceof JsonParser parser ? pathOf(parser.streamReadContext()) : path;
        }
        return NexusException.invalid(message, Map.of(path.toString(), List.of("is not well-formed JSON")));
    }

    private static WirePath pathOf(@Nullable TokenStreamContext context) {
        if (context == null || context.inRoot()) {
            return WirePath.ROOT;
        }
        WirePath parent = pathOf(context.getParent());
        if (context.inArray()) {
            return parent.element(context.getCurrentIndex());
        }
        return context.currentName() == null ? parent : parent.key(context.currentName());
    }
}
