package dev.nexus.server.internal.socket;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** A socket for a protocol that is written as one {@code Mono}. Each of the two ends when the other does. */
public final class ReactiveSocket extends SocketProtocol {

    /** How many messages may wait in each direction. */
    private static final int AHEAD = 32;

    /** Messages go at the client's pace, so only pongs count against this. */
    private static final int SEND_BUFFER = 64 * 1024;

    private static final int NO_STATUS = 1005;

    private final int maxMessageSize;
    private final Function<ReactiveSocket, Mono<Void>> protocol;
    private final Sinks.Many<byte[]> messages = Sinks.many().unicast().onBackpressureBuffer();
    private final Sinks.One<Integer> closeCode = Sinks.one();
    private final Disposable.Swap running = Disposables.swap();
    private int waiting;
    private long waitingBytes;

    private ReactiveSocket(Socket socket, int maxMessageSize, Function<ReactiveSocket, Mono<Void>> protocol) {
        super(socket, SEND_BUFFER, BRIEFLY);
        this.maxMessageSize = maxMessageSize;
        this.protocol = protocol;
    }

    /** Upgrades a request, and runs the protocol in its Reactor context. */
    public static Mono<Void> serve(
            SocketUpgrader upgrader,
            ServerWebExchange exchange,
            int maxMessageSize,
            @Nullable String subprotocol,
            Function<ReactiveSocket, Mono<Void>> protocol) {
        return Mono.deferContextual(context -> {
            SocketUpgrader.check(exchange);
            Function<ReactiveSocket, Mono<Void>> inContext =
                    socket -> protocol.apply(socket).contextWrite(context);
            return upgrader.upgrade(
                    exchange,
                    new SocketAcceptor(
                            maxMessageSize,
                            BRIEFLY,
                            subprotocol,
                            socket -> new ReactiveSocket(socket, maxMessageSize, inContext),
                            () -> {}));
        });
    }

    /** Gives the messages to one subscriber. Reading pauses while that is behind. */
    public Flux<String> receive() {
        return messages.asFlux()
                .doOnNext(message -> socket.loop().execute(() -> count(-1, -message.length)))
                .filter(message -> !outbox.isClosed())
                .map(message -> new String(message, StandardCharsets.UTF_8));
    }

    /** Sends texts in order, at the client's pace, and completes when all are written. */
    public Mono<Void> send(Flux<byte[]> texts) {
        return texts.flatMap(text -> Mono.<Void>create(sink -> outbox.sendPaced(text, sink::success)), AHEAD)
                .then();
    }

    /** Closes after the messages that have been sent. */
    public Mono<Void> close(Closure closure) {
        return Mono.fromRunnable(() -> outbox.close(closure));
    }

    /** Gives the code of the first close frame in either direction, or 1005 if the connection ended without one. */
    public Mono<Integer> closeCode() {
        return closeCode.asMono();
    }

    @Override
    public void onOpen() {
        running.update(Mono.defer(() -> protocol.apply(this))
                .subscribe(
                        null,
                        failure -> socket.loop().execute(() -> onFailure(failure)),
                        () -> outbox.close(Closure.NORMAL)));
    }

    @Override
    public void onText(byte[] utf8) {
        if (!outbox.isClosed()) {
            count(1, utf8.length);
            messages.emitNext(utf8, Sinks.EmitFailureHandler.FAIL_FAST);
        }
    }

    @Override
    public void onBinary(byte[] bytes) {
        onText(bytes);
    }

    @Override
    public void onSignOfLife() {}

    private void count(int messages, int bytes) {
        waiting += messages;
        waitingBytes += bytes;
        socket.pauseReading(!outbox.isClosed() && (waiting >= AHEAD || waitingBytes >= maxMessageSize));
    }

    @Override
    protected void end() {
        running.dispose();
        socket.pauseReading(false);
        Closure closure = outbox.closure();
        closeCode.tryEmitValue(closure == null ? NO_STATUS : closure.code());
    }

    @Override
    public String toString() {
        return "a socket";
    }
}
