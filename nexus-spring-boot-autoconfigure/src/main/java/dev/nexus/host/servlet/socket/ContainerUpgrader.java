package dev.nexus.host.servlet.socket;

import dev.nexus.host.servlet.exchange.ExchangeRequest;
import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketLoop;
import dev.nexus.server.internal.socket.SocketUpgrader;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.server.ServerContainer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Upgrades through the container's {@link ServerContainer}, and spreads the sockets over one loop for each core. */
final class ContainerUpgrader implements SocketUpgrader, AutoCloseable {

    /** The container does not tell of a client that leaves between the handshake and the opening. */
    private static final Duration OPENING = Duration.ofSeconds(10);

    private final List<SocketLoop> loops = IntStream.rangeClosed(
                    1, Runtime.getRuntime().availableProcessors())
            .mapToObj(number -> new SocketLoop("nexus-socket-" + number))
            .toList();
    private final AtomicInteger turn = new AtomicInteger();
    private final OpenSockets open;

    ContainerUpgrader(OpenSockets open) {
        this.open = open;
    }

    @Override
    public Mono<Void> upgrade(ServerWebExchange exchange, SocketAcceptor acceptor) {
        HttpServletRequest asking =
                ((ExchangeRequest) exchange.getRequest()).exchange().servletRequest();
        if (!(asking.getServletContext().getAttribute(ContainerCheck.CONTAINER) instanceof ServerContainer container)) {
            return NONE.upgrade(exchange, acceptor);
        }
        SocketLoop loop = loops.get(Math.floorMod(turn.getAndIncrement(), loops.size()));
        Future<?> giveUp = loop.schedule(acceptor::abandon, OPENING.toMillis(), TimeUnit.MILLISECONDS);
        SocketEndpoint endpoint = new SocketEndpoint(session -> {
            ContainerSocket socket = new ContainerSocket(session, loop, acceptor, open::remove);
            giveUp.cancel(false);
            open.add();
            socket.open(acceptor);
            return socket;
        });
        return RequestUpgrades.run(exchange, (request, response) -> {
                    container.upgradeHttpToWebSocket(
                            request, response, endpoint.config(acceptor.subprotocolFor(exchange)), Map.of());
                    if (response.getStatus() >= HttpServletResponse.SC_BAD_REQUEST) {
                        acceptor.abandon();
                    }
                })
                .doOnError(failure -> acceptor.abandon());
    }

    @Override
    public @Nullable String grantedOrigin(ServerWebExchange exchange) {
        HttpServletResponse response = ServerHttpResponseDecorator.getNativeResponse(exchange.getResponse());
        return response.getHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN);
    }

    @Override
    public void close() {
        loops.forEach(SocketLoop::shutdown);
    }
}
