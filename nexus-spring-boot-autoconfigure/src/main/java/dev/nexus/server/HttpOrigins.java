package dev.nexus.server;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Origin;
import org.springframework.web.server.ServerWebExchange;

/** Makes the {@link Origin} of calls that arrive in an HTTP request. */
public final class HttpOrigins {

    private final ClientAddresses addresses;

    HttpOrigins(ClientAddresses addresses) {
        this.addresses = addresses;
    }

    public HttpOrigin of(ServerWebExchange exchange, Transport transport) {
        return new HttpOrigin(exchange, transport, addresses);
    }
}
