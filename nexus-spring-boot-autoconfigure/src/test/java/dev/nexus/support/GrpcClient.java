package dev.nexus.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.Descriptors;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.BadRequest;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.protobuf.StatusProto;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServerReflectionResponse;
import io.grpc.stub.ClientCalls;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.springframework.grpc.server.lifecycle.GrpcServerLifecycle;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Learns a server's methods by reflection, and calls them in protobuf's own JSON, written with single quotes. */
public final class GrpcClient implements AutoCloseable {

    private static final long PATIENCE_SECONDS = 20;

    private final ManagedChannel channel;
    private final Map<String, Descriptors.FileDescriptor> files = new ConcurrentHashMap<>();

    public GrpcClient(RunningApp app) {
        this.channel = ManagedChannelBuilder.forAddress(
                        "127.0.0.1", app.bean(GrpcServerLifecycle.class).getPort())
                .usePlaintext()
                .build();
    }

    public ManagedChannel channel() {
        return channel;
    }

    public ServerReflectionResponse reflect(ServerReflectionRequest.Builder request) {
        return ClientCalls.blockingUnaryCall(
                channel, ServerReflectionGrpc.getServerReflectionInfoMethod(), CallOptions.DEFAULT, request.build());
    }

    public Descriptors.FileDescriptor fileOf(String service) {
        return files.computeIfAbsent(service, key -> {
            List<ByteString> sent = reflect(ServerReflectionRequest.newBuilder().setFileContainingSymbol(service))
                    .getFileDescriptorResponse()
                    .getFileDescriptorProtoList();
            return link(
                    sent.get(0),
                    sent.stream().skip(1).map(known -> link(known, List.of())).toList());
        });
    }

    private static Descriptors.FileDescriptor link(ByteString file, List<Descriptors.FileDescriptor> imports) {
        try {
            return Descriptors.FileDescriptor.buildFrom(
                    FileDescriptorProto.parseFrom(file), imports.toArray(Descriptors.FileDescriptor[]::new));
        } catch (InvalidProtocolBufferException | Descriptors.DescriptorValidationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Descriptors.MethodDescriptor method(String fullName) {
        String service = MethodDescriptor.extractFullServiceName(fullName);
        return fileOf(service)
                .findServiceByName(StringUtils.unqualify(service))
                .findMethodByName(MethodDescriptor.extractBareMethodName(fullName));
    }

    public Message request(String method, String json) {
        DynamicMessage.Builder message =
                DynamicMessage.newBuilder(method(method).getInputType());
        try {
            JsonFormat.parser().merge(json.replace('\'', '"'), message);
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalArgumentException(e);
        }
        return message.build();
    }

    /** Makes a call and waits for its end. */
    public Reply call(String method, String json, String... headers) {
        return start(method, CallOptions.DEFAULT, List.of(request(method, json)), headers)
                .finish();
    }

    /** Sends any messages, and reads none until it is told to. */
    public Reply start(String method, CallOptions options, List<Message> requests, String... headers) {
        var responses = ProtoUtils.<Message>marshaller(
                DynamicMessage.getDefaultInstance(method(method).getOutputType()));
        Reply reply = new Reply(channel.newCall(
                MethodDescriptor.newBuilder(responses, responses)
                        .setFullMethodName(method)
                        .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
                        .build(),
                options));
        Metadata metadata = new Metadata();
        for (int i = 0; i < headers.length; i += 2) {
            metadata.put(key(headers[i]), headers[i + 1]);
        }
        reply.call.start(reply, metadata);
        requests.forEach(reply.call::sendMessage);
        reply.call.halfClose();
        return reply;
    }

    private static Metadata.Key<String> key(String name) {
        return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }

    public static final class Reply extends ClientCall.Listener<Message> {

        private final ClientCall<Message, Message> call;
        private final Queue<Message> messages = new ConcurrentLinkedQueue<>();
        private final CompletableFuture<Metadata> headers = new CompletableFuture<>();
        private final CompletableFuture<Status> status = new CompletableFuture<>();
        private volatile Metadata trailers;

        private Reply(ClientCall<Message, Message> call) {
            this.call = call;
        }

        @Override
        public void onHeaders(Metadata received) {
            headers.complete(received);
        }

        @Override
        public void onMessage(Message message) {
            messages.add(message);
        }

        @Override
        public void onClose(Status ended, Metadata received) {
            trailers = received;
            headers.complete(received);
            status.complete(ended);
        }

        public Reply finish() {
            call.request(Integer.MAX_VALUE);
            status();
            return this;
        }

        public void cancel() {
            call.cancel("The test has seen enough", null);
        }

        public Status status() {
            return status.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        }

        public String header(String name) {
            return headers.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join().get(key(name));
        }

        public String trailer(String name) {
            return trailers.get(key(name));
        }

        public List<JsonNode> messages() {
            return messages.stream().map(Reply::json).toList();
        }

        /** Returns the only message of a call that succeeded. */
        public JsonNode json() {
            assertThat(status()).matches(Status::isOk, "OK");
            assertThat(messages).hasSize(1);
            return json(messages.element());
        }

        /** Returns an error detail, which is empty if the status has none of that kind. */
        @SuppressWarnings("unchecked")
        public <T extends Message> T detail(T empty) {
            for (Any detail :
                    StatusProto.fromStatusAndTrailers(status(), trailers).getDetailsList()) {
                if (detail.isSameTypeAs(empty)) {
                    try {
                        return (T) empty.getParserForType().parseFrom(detail.getValue());
                    } catch (InvalidProtocolBufferException e) {
                        throw new IllegalStateException(e);
                    }
                }
            }
            return empty;
        }

        public List<String> faults() {
            return detail(BadRequest.getDefaultInstance()).getFieldViolationsList().stream()
                    .map(BadRequest.FieldViolation::getField)
                    .distinct()
                    .toList();
        }

        private static JsonNode json(Message message) {
            try {
                return JsonMapper.shared()
                        .readTree(
                                JsonFormat.printer().preservingProtoFieldNames().print(message));
            } catch (InvalidProtocolBufferException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
