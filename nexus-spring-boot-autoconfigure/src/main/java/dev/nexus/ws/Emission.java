package dev.nexus.ws;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * An event as it travels between replicas.
 *
 * @param name of the room, the user or the client
 * @param data JSON
 */
@SuppressWarnings("ArrayRecordComponent")
record Emission(String path, To to, String name, String type, byte[] data) {

    static final String SUBJECT = "socket";

    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** Returns a line of JSON with the address, and then the data. */
    byte[] encode() {
        byte[] address = JSON.writeValueAsBytes(List.of(path, to.name(), name, type));
        return ByteBuffer.allocate(address.length + 1 + data.length)
                .put(address)
                .put((byte) '\n')
                .put(data)
                .array();
    }

    static Emission decode(byte[] message) {
        int end = 0;
        while (message[end] != '\n') {
            end++;
        }
        String[] address = JSON.readValue(message, 0, end, String[].class);
        return new Emission(
                address[0],
                To.valueOf(address[1]),
                address[2],
                address[3],
                Arrays.copyOfRange(message, end + 1, message.length));
    }

    enum To {
        EVERYONE,
        ROOM,
        USER,
        CLIENT
    }
}
