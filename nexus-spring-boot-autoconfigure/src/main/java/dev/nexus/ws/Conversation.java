package dev.nexus.ws;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.server.internal.socket.Outbox;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Answers one client's messages: the protocol's own, and the application's through their pipelines. */
final class Conversation {

    private final Endpoint endpoint;
    private final Handshake handshake;
    private final Session session;
    private final SignIn signIn;
    private final Outbox outbox;
    private final Streams streams;

    Conversation(Endpoint endpoint, Handshake handshake, Session session, SignIn signIn, Outbox outbox, Executor loop) {
        this.signIn = signIn;
        this.endpoint = endpoint;
        this.handshake = handshake;
        this.session = session;
        this.outbox = outbox;
        this.streams = new Streams(endpoint, outbox, loop, handshake.context(), this::fail);
    }

    /** Returns the work for one text frame. It ends when the next message may start, and never fails. */
    Mono<Void> answer(byte[] text) {
        Mono<Void> work = Mono.defer(() -> {
            Message message = Message.of(endpoint.json().read(text));
            return reportingTo(message, Mono.defer(() -> dispatch(message)));
        });
        return reportingTo(Message.UNREADABLE, work).contextWrite(handshake.context());
    }

    Mono<Void> refuseBinary() {
        return Mono.fromRunnable(
                () -> fail(Message.UNREADABLE, NexusException.invalid("Send JSON in text frames, not binary ones")));
    }

    void cancelStreams() {
        streams.cancelAll();
    }

    void interruptStreams() {
        streams.interruptAll();
    }

    private Mono<Void> dispatch(Message message) {
        String type = message.checkedType();
        if (outbox.isClosed()) {
            return Mono.empty();
        }
        if (endpoint.admissions().isShuttingDown()) {
            throw Admissions.shuttingDown();
        }
        return switch (type) {
            case FrameTypes.PING -> Mono.fromRunnable(() -> reply(FrameTypes.PONG, message, null));
            case FrameTypes.AUTHENTICATE ->
                signIn.authenticate(message.token())
                        .doOnNext(userId -> reply(FrameTypes.AUTHENTICATED, message, Map.of("userId", userId)))
                        .then();
            case FrameTypes.SUBSCRIBE -> subscribe(message, message.room());
            case FrameTypes.UNSUBSCRIBE -> Mono.fromRunnable(() -> unsubscribe(message, message.room()));
            case FrameTypes.STREAM_CANCEL -> Mono.fromRunnable(() -> streams.cancel(message.streamId()));
            default -> call(type, message);
        };
    }

    private Mono<Void> subscribe(Message message, String room) {
        signIn.checkMayListen();
        return endpoint.guards()
                .check(session, room)
                .contextWrite(session.caller().context())
                .then(Mono.fromRunnable(() -> {
                    session.joinRoom(room);
                    reply(FrameTypes.SUBSCRIBED, message, Map.of("room", room));
                }));
    }

    private void unsubscribe(Message message, String room) {
        session.leaveRoom(room);
        reply(FrameTypes.UNSUBSCRIBED, message, Map.of("room", room));
    }

    private Mono<Void> call(String type, Message message) {
        OperationPipeline handler = endpoint.handlers().get(type);
        if (handler == null) {
            throw NexusException.notFound("Unknown message type '" + type + "'");
        }
        Origin origin = new SocketOrigin(handshake, session, new HttpHeaders(), message.traceparent());
        Mono<Input> input = Mono.fromSupplier(() -> Input.of(message.arguments()));
        if (handler.operation().result().isStream()) {
            return streams.open(message.envelope(), handler.open(origin, input), handler.writer());
        }
        Mono<Object> call = handler.call(origin, input);
        if (message.id() == null) {
            return call.then();
        }
        return call.singleOptional()
                .doOnNext(value -> outbox.send(
                        Frames.of(FrameTypes.RESULT, message.id(), value.orElse(null), handler.writer()::bytes)))
                .then();
    }

    private Mono<Void> reportingTo(Message message, Mono<Void> work) {
        return work.onErrorResume(error -> Mono.fromRunnable(() -> fail(message, error)));
    }

    private void reply(String type, Message message, @Nullable Map<String, ?> data) {
        outbox.send(Frames.protocol(type, message.id(), data));
    }

    private void fail(Message message, Throwable error) {
        outbox.send(Frames.error(message, endpoint.failures().of(error, handshake.context())));
    }
}
