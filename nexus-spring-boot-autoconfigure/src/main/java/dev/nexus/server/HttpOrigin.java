package dev.nexus.server;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Origin;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ServerWebExchange;

/** The origin of the calls in one HTTP request. */
public final class HttpOrigin implements Origin {

    private final ServerWebExchange exchange;
    private final Transport transport;
    private final ClientAddresses addresses;
    private volatile int chosenStatus;

    HttpOrigin(ServerWebExchange exchange, Transport transport, ClientAddresses addresses) {
        this.exchange = exchange;
        this.transport = transport;
        this.addresses = addresses;
    }

    @Override
    public Transport transport() {
        return transport;
    }

    @Override
    public String clientIp() {
        return addresses.of(exchange.getRequest());
    }

    @Override
    public HttpHeaders requestHeaders() {
        return exchange.getRequest().getHeaders();
    }

    @Override
    public HttpHeaders responseHeaders() {
        return exchange.getResponse().isCommitted()
                ? new HttpHeaders()
                : exchange.getResponse().getHeaders();
    }

    @Override
    public void status(int status) {
        chosenStatus = status;
    }

    /** Returns the status that a handler set, or 0. */
    public int chosenStatus() {
        return chosenStatus;
    }

    @Override
    public @Nullable Object supply(Class<?> type) {
        return type == ServerWebExchange.class && (transport == Transport.REST || transport == Transport.SSE)
                ? exchange
                : null;
    }
}
