package dev.nexus.server.internal.socket;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;

/** Waits for the socket of one upgrade. Of {@link #accept} and {@link #abandon}, the first call counts. */
public final class SocketAcceptor {

    private final int maxMessageSize;
    private final Duration closeTimeout;
    private final @Nullable String subprotocol;
    private final Function<Socket, SocketListener> protocol;
    private final Runnable abandoned;
    private final AtomicBoolean settled = new AtomicBoolean();

    /**
     * @param subprotocol is agreed to if the client offers it
     * @param abandoned runs if the upgrade makes no socket
     */
    public SocketAcceptor(
            int maxMessageSize,
            Duration closeTimeout,
            @Nullable String subprotocol,
            Function<Socket, SocketListener> protocol,
            Runnable abandoned) {
        this.maxMessageSize = maxMessageSize;
        this.closeTimeout = closeTimeout;
        this.subprotocol = subprotocol;
        this.protocol = protocol;
        this.abandoned = abandoned;
    }

    public int maxMessageSize() {
        return maxMessageSize;
    }

    /** Returns how long a client has to answer a close frame, for a host that waits for the answer itself. */
    public Duration closeTimeout() {
        return closeTimeout;
    }

    /** Returns the subprotocol, if there is one and the client has offered it. */
    public @Nullable String subprotocolFor(ServerWebExchange exchange) {
        List<String> offered = exchange.getRequest().getHeaders().getValuesAsList("Sec-WebSocket-Protocol");
        return subprotocol != null && offered.contains(subprotocol) ? subprotocol : null;
    }

    /** Call it on the socket's loop. Returns null if the upgrade has been abandoned. */
    public @Nullable SocketListener accept(Socket socket) {
        return settled.compareAndSet(false, true) ? protocol.apply(socket) : null;
    }

    /** Does nothing once there is a socket. */
    public void abandon() {
        if (settled.compareAndSet(false, true)) {
            abandoned.run();
        }
    }
}
