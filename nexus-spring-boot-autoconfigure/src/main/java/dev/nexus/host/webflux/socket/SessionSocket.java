package dev.nexus.host.webflux.socket;

import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.Socket;
import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketFrame;
import dev.nexus.server.internal.socket.SocketListener;
import dev.nexus.server.internal.socket.SocketLoop;
import java.nio.ByteBuffer;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketMessage;
import org.springframework.web.reactive.socket.WebSocketSession;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

/**
 * A WebFlux session as a socket, for a server other than Reactor Netty. That server's own limit on messages applies,
 * and a frame counts as written once the server has taken it.
 */
final class SessionSocket extends BaseSubscriber<WebSocketMessage> implements Socket {

    private final WebSocketSession session;
    private final SocketLoop loop;
    private final Sinks.Many<WebSocketMessage> output = Sinks.many().unicast().onBackpressureBuffer();
    private @Nullable SocketListener listener;
    private long demand;
    private boolean paused;
    private boolean reading;

    private SessionSocket(WebSocketSession session, SocketLoop loop) {
        this.session = session;
        this.loop = loop;
    }

    /** Ends when the connection does. */
    static Mono<Void> serve(WebSocketSession session, SocketLoop loop, SocketAcceptor acceptor) {
        SessionSocket socket = new SessionSocket(session, loop);
        loop.execute(() -> socket.open(acceptor));
        return session.closeStatus()
                .doOnNext(status -> socket.tell(told -> told.onCloseFrame(status.getCode())))
                .doFinally(signal -> loop.execute(socket::end))
                .then();
    }

    private void open(SocketAcceptor acceptor) {
        listener = acceptor.accept(this);
        if (listener == null) {
            drop();
            return;
        }
        listener.onOpen();
        Flux<WebSocketMessage> messages = output.asFlux()
                .doOnRequest(more -> tell(told -> {
                    demand = Operators.addCap(demand, more);
                    told.onWritable();
                }));
        session.send(messages).subscribe(null, failure -> loop.execute(this::drop));
        session.receive().subscribe(this);
    }

    private void end() {
        SocketListener last = listener;
        listener = null;
        if (last != null) {
            last.onClosed();
        }
    }

    private void tell(Consumer<SocketListener> event) {
        loop.execute(() -> {
            if (listener != null) {
                event.accept(listener);
            }
        });
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
        tell(told -> pauseReading(paused));
    }

    @Override
    protected void hookOnNext(WebSocketMessage message) {
        byte[] payload = new byte[message.getPayload().readableByteCount()];
        message.getPayload().read(payload);
        tell(told -> {
            reading = false;
            told.onSignOfLife();
            if (message.getType() == WebSocketMessage.Type.TEXT) {
                told.onText(payload);
            } else if (message.getType() == WebSocketMessage.Type.BINARY) {
                told.onBinary(payload);
            }
            pauseReading(paused);
        });
    }

    @Override
    protected void hookOnError(Throwable failure) {
        loop.execute(this::drop);
    }

    @Override
    public ScheduledExecutorService loop() {
        return loop;
    }

    @Override
    public boolean inLoop() {
        return loop.isCurrent();
    }

    @Override
    public SocketFrame textFrame(byte[] utf8) {
        return new Data(WebSocketMessage.Type.TEXT, ByteBuffer.wrap(utf8));
    }

    @Override
    public SocketFrame pingFrame() {
        return new Data(WebSocketMessage.Type.PING, ByteBuffer.allocate(0));
    }

    @Override
    public SocketFrame closeFrame(Closure closure) {
        return new Close(new CloseStatus(closure.code(), closure.reason()));
    }

    @Override
    public boolean isWritable() {
        return demand > 0 && listener != null;
    }

    @Override
    public void write(SocketFrame frame, @Nullable Runnable whenWritten) {
        demand--;
        if (frame instanceof Data data) {
            output.tryEmitNext(new WebSocketMessage(
                    data.type(), session.bufferFactory().wrap(data.payload().duplicate())));
        } else {
            close(((Close) frame).status());
        }
        if (whenWritten != null) {
            whenWritten.run();
        }
    }

    @Override
    public void pauseReading(boolean wanted) {
        paused = wanted;
        if (!paused && !reading && upstream() != null) {
            reading = true;
            request(1);
        }
    }

    @Override
    public void drop() {
        close(CloseStatus.GOING_AWAY);
        loop.execute(this::end);
    }

    /** These servers block to close. */
    private void close(CloseStatus status) {
        Mono.defer(() -> session.close(status))
                .subscribeOn(Schedulers.boundedElastic())
                .onErrorComplete()
                .subscribe();
    }

    private record Data(WebSocketMessage.Type type, ByteBuffer payload) implements SocketFrame {

        @Override
        public int size() {
            return payload.remaining();
        }
    }

    private record Close(CloseStatus status) implements SocketFrame {

        @Override
        public int size() {
            return 0;
        }
    }
}
