package dev.nexus.grpc;

import com.google.protobuf.Descriptors;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Empty;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.WireTypes;
import dev.nexus.server.internal.HttpOrigins;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;
import tools.jackson.databind.node.ObjectNode;

/** Serves one gRPC method. */
final class GrpcMethod implements ServerCallHandler<Received, Message> {

    private static final Received NOTHING = Received.refused(NexusException.invalid("The call has no message"));
    private static final Received SEVERAL =
            Received.refused(NexusException.invalid("The call has more than one message"));

    private final OperationPipeline pipeline;
    private final Descriptors.Descriptor requestType;
    private final Function<Message, ObjectNode> decoder;
    private final Function<Object, Message> encoder;
    private final Surroundings surroundings;

    GrpcMethod(
            OperationPipeline pipeline,
            Descriptors.MethodDescriptor method,
            WireTypes types,
            Surroundings surroundings) {
        Described result = pipeline.operation().result().value();
        this.pipeline = pipeline;
        this.requestType = method.getInputType();
        this.decoder = new Decoders(types)
                .ofProperties(pipeline.operation().signature().arguments(), requestType);
        Function<Object, Message> encoding = result == null
                ? value -> Empty.getDefaultInstance()
                : new Encoders(types).ofResult(result, method.getOutputType());
        this.encoder = value -> FatalErrors.call(() -> encoding.apply(value));
        this.surroundings = surroundings;
    }

    @Override
    public ServerCall.Listener<Received> startCall(ServerCall<Received, Message> call, Metadata metadata) {
        // Asking for two shows a client that sends more than one.
        call.request(2);
        return new Exchange(call, new GrpcOrigin(call, metadata, surroundings.origins()));
    }

    /**
     * What every method needs.
     *
     * @param closing fails when the server begins to shut down
     */
    record Surroundings(HttpOrigins origins, Failures failures, ObservationRegistry observations, Mono<Void> closing) {}

    private final class Exchange extends ServerCall.Listener<Received> {

        private final ServerCall<Received, Message> call;
        private final GrpcOrigin origin;
        private @Nullable Received received;
        private @Nullable Replies replies;
        private volatile @Nullable Message request;

        Exchange(ServerCall<Received, Message> call, GrpcOrigin origin) {
            this.call = call;
            this.origin = origin;
        }

        @Override
        public void onMessage(Received message) {
            if (received == null) {
                received = message;
            } else {
                start(SEVERAL);
            }
        }

        @Override
        public void onHalfClose() {
            start(received != null ? received : NOTHING);
        }

        @Override
        public void onReady() {
            if (replies != null) {
                replies.askIfReady();
            }
        }

        /** A deadline that passes arrives here too. */
        @Override
        public void onCancel() {
            if (replies != null) {
                replies.dispose();
            }
        }

        private void start(Received message) {
            if (replies != null) {
                return;
            }
            Observation parent = surroundings.observations().getCurrentObservation();
            Context context = parent == null ? Context.empty() : Context.of(ObservationThreadLocalAccessor.KEY, parent);
            replies = new Replies(
                    call,
                    origin.responseHeaders(),
                    context,
                    thrown -> Statuses.of(surroundings.failures().of(thrown, context), request));
            Flux<Message> messages = answer(Mono.fromSupplier(() -> read(message)), replies);
            boolean hop = !pipeline.operation().blocking() && !Schedulers.isInNonBlockingThread();
            (hop ? messages.subscribeOn(Schedulers.parallel()) : messages).subscribe(replies);
        }

        private Flux<Message> answer(Mono<Input> input, Replies to) {
            if (!pipeline.operation().result().isStream()) {
                return pipeline.call(origin, input)
                        .map(encoder)
                        .defaultIfEmpty(Empty.getDefaultInstance())
                        .flux();
            }
            // The headers tell a client that the stream is open, so they wait until no item can be missed.
            return pipeline.open(origin, input)
                    .<Object>flatMapMany(items -> subscriber -> {
                        items.subscribe(subscriber);
                        to.begin();
                    })
                    .map(encoder)
                    .takeUntilOther(surroundings.closing());
        }

        private Input read(Received message) {
            try {
                Message parsed = DynamicMessage.parseFrom(requestType, message.bytes());
                request = parsed;
                return Input.of(decoder.apply(parsed));
            } catch (InvalidProtocolBufferException e) {
                throw NexusException.invalid("The message is not a well-formed " + requestType.getFullName()
                        + ", or nests more than 100 messages deep");
            }
        }
    }
}
