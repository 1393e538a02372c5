package dev.nexus.ws;

import dev.nexus.core.pipeline.CallFailure;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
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
 * the protocol. Buffers are direct, because Netty would copy any other kind once for each receiver.
 */
final class Frames {

    // Escaping lets an unpaired surrogate from a client be echoed, which UTF-8 cannot carry.
    private static final JsonMapper PROTOCOL =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private static final byte[] DATA_MEMBER = ",\"data\":".getBytes(StandardCharsets.US_ASCII);

    private Frames() {}

    /** Writes a frame whose data comes from the application. */
    static ByteBuf of(String type, @Nullable JsonNode id, @Nullable Object data, Function<Object, byte[]> writer) {
        byte[] json = data == null ? PROTOCOL.writeValueAsBytes(null) : writer.apply(data);
        ObjectNode envelope = PROTOCOL.createObjectNode().put("type", type);
        if (id != null) {
            envelope.set("id", id);
        }
        byte[] head = PROTOCOL.writeValueAsBytes(
                envelope.put("timestamp", Instant.now().getEpochSecond()));
        return ByteBufAllocator.DEFAULT
                .directBuffer(head.length + DATA_MEMBER.length + json.length)
                .writeBytes(head, 0, head.length - 1)
                .writeBytes(DATA_MEMBER)
                .writeBytes(json)
                .writeByte('}');
    }

    /** Writes a frame whose data belongs to the protocol. */
    static ByteBuf protocol(String type, @Nullable JsonNode id, @Nullable Map<String, ?> data) {
        return of(type, id, data, PROTOCOL::writeValueAsBytes);
    }

    static ByteBuf error(Message cause, CallFailure failure) {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("type", cause.type());
        data.put("message", failure.getMessage());
        data.putAll(failure.details());
        return protocol(FrameTypes.ERROR, cause.id(), data);
    }

    static ByteBuf raw(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ByteBufAllocator.DEFAULT.directBuffer(bytes.length).writeBytes(bytes);
    }
}
