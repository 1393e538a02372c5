package dev.nexus.rest;

import dev.nexus.core.pipeline.ResultWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.codec.ServerSentEvent;

/** Spells server-sent events. */
final class SseFrames {

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final ResultWriter writer;

    SseFrames(ResultWriter writer) {
        this.writer = writer;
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
        return end(field(frame, "data", data == null ? null : writer.line(data)));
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
