package dev.nexus.benchmarks.endurance;

import com.google.protobuf.Empty;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.MethodDescriptor;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Clients of the demo's gRPC server. An {@code Empty} stands for any message, since it keeps unknown fields. */
final class GrpcClients {

    private static final int PATIENCE_SECONDS = 30;
    private static final MethodDescriptor<Empty, Empty> LIST =
            method("catalog.v1.PetStore/ListPets", MethodDescriptor.MethodType.UNARY);
    private static final MethodDescriptor<Empty, Empty> EVENTS =
            method("catalog.v1.Pets/PetEvents", MethodDescriptor.MethodType.SERVER_STREAMING);

    private final int port;

    GrpcClients(int port) {
        this.port = port;
    }

    private static MethodDescriptor<Empty, Empty> method(String name, MethodDescriptor.MethodType type) {
        MethodDescriptor.Marshaller<Empty> any = ProtoUtils.marshaller(Empty.getDefaultInstance());
        return MethodDescriptor.newBuilder(any, any)
                .setFullMethodName(name)
                .setType(type)
                .build();
    }

    void join(Crowd crowd) {
        crowd.add("gRPC connections", 2, Duration.ofMillis(10), this::visit);
    }

    /** Makes 100 calls beside a stream that it stops reading, and then drops the connection. */
    private void visit() throws InterruptedException {
        ManagedChannel channel = ManagedChannelBuilder.forAddress("127.0.0.1", port)
                .usePlaintext()
                .disableRetry()
                .build();
        try {
            ClientCalls.blockingServerStreamingCall(channel, EVENTS, soon(), Empty.getDefaultInstance())
                    .next();
            for (int call = 0; call < 100; call++) {
                ClientCalls.blockingUnaryCall(channel, LIST, soon(), Empty.getDefaultInstance());
                Thread.sleep(20);
            }
        } finally {
            channel.shutdownNow();
        }
    }

    private static CallOptions soon() {
        return CallOptions.DEFAULT.withDeadlineAfter(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }
}
