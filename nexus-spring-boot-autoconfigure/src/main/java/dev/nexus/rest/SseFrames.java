package dev.nexus.rest;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.codec.ServerSentEvent;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationFeature;

/** Spells server-sent events. */
final class SseFrames {

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final ObjectWriter writer;

    SseFrames(ObjectWriter writer) {
        this.writer = writer.without(SerializationFeature.INDENT_OUTPUT);
    }

    static byte[] heartbeat() {
        return new byte[] {':', '\n', '\n'};
    }

    static byte[] error(byte[] problem) {
        return end(field(
                field(new StringBuilder(), "event", "error"), "data", new String(problem, StandardCharsets.UTF_8)));
    }

    byte[] event(Object item) {
        StringBuilder frame = new StringBuilder();
        Object data = item;
        if (item instanceof ServerSentEvent<?> event) {
            field(frame, "", event.comment());
            field(frame, "id", event.id());
            field(frame, "event", event.event());
            field(
                    frame,
                    "retry",
                    event.retry() == null ? null : Long.toString(event.retry().toMillis()));
            data = event.data();
        }
        return end(field(frame, "data", data == null ? null : writer.writeValueAsString(data)));
    }

    /** Each line of a value gets the field's name, so that no value can start a field of its own. */
    private static StringBuilder field(StringBuilder frame, String name, @Nullable String value) {
        if (value != null) {
            LINE_BREAK
                    .splitAsStream(value)
                    .forEach(line -> frame.append(name).append(':').append(line).append('\n'));
        }
        return frame;
    }

    private static byte[] end(StringBuilder frame) {
        return frame.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }
}
