package dev.nexus.grpc;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A request's bytes, which are parsed only once the call has been admitted. */
@FunctionalInterface
interface Received {

    MethodDescriptor.Marshaller<Received> MARSHALLER = new MethodDescriptor.Marshaller<>() {

        @Override
        public InputStream stream(Received value) {
            return new ByteArrayInputStream(value.bytes());
        }

        @Override
        public Received parse(InputStream stream) {
            try {
                // A plain message knows its length. Reading to the end would take a large buffer for each.
                byte[] bytes =
                        stream instanceof KnownLength ? stream.readNBytes(stream.available()) : stream.readAllBytes();
                return () -> bytes;
            } catch (IOException | StatusRuntimeException e) {
                return refused(
                        Status.fromThrowable(e).getCode() == Status.Code.RESOURCE_EXHAUSTED
                                ? new NexusException(ErrorCode.TOO_LARGE, "The message is too large once decompressed")
                                : NexusException.invalid("The message cannot be decompressed"));
            }
        }
    };

    /** Throws a {@link NexusException} if there is no message to parse. */
    byte[] bytes();

    static Received refused(NexusException refusal) {
        return () -> {
            throw refusal;
        };
    }
}
