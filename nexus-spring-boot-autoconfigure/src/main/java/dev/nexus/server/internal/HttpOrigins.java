package dev.nexus.server.internal;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.core.pipeline.Origin;
import java.net.SocketAddress;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;

/** Makes the {@link Origin} of calls that arrive in an HTTP request. */
public final class HttpOrigins {

    private final Host host;
    private final ClientAddresses addresses;
    private final Supplier<Authenticator> authenticator;

    HttpOrigins(Host host, ClientAddresses addresses, Supplier<Authenticator> authenticator) {
        this.host = host;
        this.addresses = addresses;
        this.authenticator = authenticator;
    }

    public Host host() {
        return host;
    }

    /** Returns the authenticator. It depends on application beans, so ask only once all singletons exist. */
    public Authenticator authenticator() {
        return authenticator.get();
    }

    public String clientIp(ServerHttpRequest request) {
        return addresses.of(request);
    }

    /** Returns the client's address for a call that did not pass through the web server. */
    public String clientIp(@Nullable SocketAddress peer, HttpHeaders headers) {
        return addresses.of(peer, headers::getOrEmpty);
    }

    /**
     * Returns a request's credentials in a form that outlives it, as a socket needs for a later token. Ask while the
     * request is still being served: a servlet container reuses its own, so its exchange copies what is asked for.
     */
    public Credentials credentials(ServerWebExchange exchange) {
        boolean fromPeer = exchange.getAttributes().containsKey(ModuleCall.ATTRIBUTE);
        Arrival arrival = host.arrivalOf(exchange.getRequest());
        return new RequestCredentials(exchange, fromPeer, arrival == null ? -1 : arrival.localPort());
    }

    public HttpOrigin of(ServerWebExchange exchange, Transport transport) {
        return new HttpOrigin(host, exchange, transport, addresses, authenticator);
    }
}
