package dev.nexus.rest;

import dev.nexus.server.internal.RequestBodies;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import reactor.core.publisher.Flux;

/**
 * Spring's multipart parser fails if the two bytes after a boundary arrive in different buffers, which is up to the
 * network. This holds the first of them back until the second is there.
 */
final class BoundaryCuts {

    private final byte[] delimiter;

    /** The latest bytes: as many as a delimiter has, and one more. */
    private final byte[] tail;

    private boolean holding;

    private BoundaryCuts(String boundary) {
        this.delimiter = ("--" + boundary).getBytes(StandardCharsets.UTF_8);
        this.tail = new byte[delimiter.length + 1];
    }

    static Flux<DataBuffer> avoid(Flux<DataBuffer> body, String boundary) {
        return Flux.defer(() -> body.map(RequestBodies::drain)
                .filter(bytes -> bytes.length > 0)
                .map(new BoundaryCuts(boundary)::recut)
                .filter(bytes -> bytes.length > 0)
                .map(DefaultDataBufferFactory.sharedInstance::wrap));
    }

    private byte[] recut(byte[] arrived) {
        byte[] bytes = arrived;
        if (holding) {
            bytes = new byte[arrived.length + 1];
            bytes[0] = tail[delimiter.length];
            System.arraycopy(arrived, 0, bytes, 1, arrived.length);
        }
        int fresh = Math.min(arrived.length, tail.length);
        System.arraycopy(tail, fresh, tail, 0, tail.length - fresh);
        System.arraycopy(arrived, arrived.length - fresh, tail, tail.length - fresh, fresh);
        holding = Arrays.equals(tail, 0, delimiter.length, delimiter, 0, delimiter.length);
        return holding ? Arrays.copyOf(bytes, bytes.length - 1) : bytes;
    }
}
