package dev.nexus.ws;

import dev.nexus.core.pipeline.CallFailure;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes the server's frames. The envelope has a mapper of its own, so that no setting of the application can change
 * the protocol.
 */
final class Frames {

    // Escaping lets an unpaired surrogate from a client be echoed, which UTF-8 cannot carry.
    private static final JsonMapper PROTOCOL =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final byte[] DATA_MEMBER = ",\"data\":".getBytes(StandardCharsets.US_ASCII);

    private Frames() {}

    /** Writes a frame whose data comes from the application. */
    static byte[] of(String type, @Nullable JsonNode id, @Nullable Object data, Function<Object, byte[]> writer) {
        byte[] json = data == null ? PROTOCOL.writeValueAsBytes(null) : writer.apply(data);
        ObjectNode envelope = PROTOCOL.createObjectNode().put("type", type);
        if (id != null) {
            envelope.set("id", id);
        }
        byte[] head = PROTOCOL.writeValueAsBytes(
                envelope.put("timestamp", Instant.now().getEpochSecond()));
        return ByteBuffer.allocate(head.length + DATA_MEMBER.length + json.length)
                .put(head, 0, head.length - 1)
                .put(DATA_MEMBER)
                .put(json)
                .put((byte) '}')
                .array();
    }

    /** Writes a frame whose data belongs to the protocol. */
    static byte[] protocol(String type, @Nullable JsonNode id, @Nullable Map<String, ?> data) {
        return of(type, id, data, PROTOCOL::writeValueAsBytes);
    }

    static byte[] error(Message cause, CallFailure failure) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("type", cause.type());
        data.put("message", failure.getMessage());
        data.putAll(failure.details());
        return protocol(FrameTypes.ERROR, cause.id(), data);
    }
}
