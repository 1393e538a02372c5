package dev.nexus.grpc;

import com.google.protobuf.BoolValue;
import dev.nexus.support.GrpcClient;
import io.grpc.BindableService;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.ServerServiceDefinition;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import reactor.core.scheduler.Schedulers;

/** A service of the application's own, which says whether it may block. */
class HandWritten implements BindableService {

    private static final MethodDescriptor<BoolValue, BoolValue> MAY_BLOCK = MethodDescriptor.newBuilder(
                    ProtoUtils.marshaller(BoolValue.getDefaultInstance()),
                    ProtoUtils.marshaller(BoolValue.getDefaultInstance()))
            .setFullMethodName("own.Service/MayBlock")
            .setType(MethodDescriptor.MethodType.UNARY)
            .build();

    static boolean mayBlock(GrpcClient client) {
        return ClientCalls.blockingUnaryCall(
                        client.channel(), MAY_BLOCK, CallOptions.DEFAULT, BoolValue.getDefaultInstance())
                .getValue();
    }

    @Override
    public ServerServiceDefinition bindService() {
        return ServerServiceDefinition.builder("own.Service")
                .addMethod(MAY_BLOCK, ServerCalls.asyncUnaryCall((request, response) -> {
                    response.onNext(BoolValue.of(!Schedulers.isInNonBlockingThread()));
                    response.onCompleted();
                }))
                .build();
    }
}
