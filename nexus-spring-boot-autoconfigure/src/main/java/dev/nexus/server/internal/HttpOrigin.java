package dev.nexus.server.internal;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.core.pipeline.RequestThread;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.UriComponentsBuilder;
import reactor.core.publisher.Mono;

/** The origin of the calls in one HTTP request. */
public final class HttpOrigin implements Origin {

    static final Map<Class<?>, Function<ServerWebExchange, Object>> SUPPLIED = Map.of(
            ServerWebExchange.class, exchange -> exchange,
            ServerHttpRequest.class, ServerWebExchange::getRequest,
            ServerHttpResponse.class, ServerWebExchange::getResponse,
            HttpMethod.class, exchange -> exchange.getRequest().getMethod(),
            UriComponentsBuilder.class,
                    exchange -> UriComponentsBuilder.fromUri(
                                    exchange.getRequest().getURI())
                            .replacePath(BasePath.of(exchange.getRequest().getPath()))
                            .replaceQuery(null));

    private final Host host;
    private final ServerWebExchange exchange;
    private final Transport transport;
    private final @Nullable ModuleCall moduleCall;
    private final ClientAddresses addresses;
    private final Supplier<Authenticator> authenticator;
    private volatile int chosenStatus;
    private @Nullable Mono<Caller> caller;

    HttpOrigin(
            Host host,
            ServerWebExchange exchange,
            Transport transport,
            ClientAddresses addresses,
            Supplier<Authenticator> authenticator) {
        this.authenticator = authenticator;
        this.host = host;
        this.exchange = exchange;
        this.transport = transport;
        this.moduleCall = exchange.getAttribute(ModuleCall.ATTRIBUTE);
        this.addresses = addresses;
    }

    @Override
    public Transport transport() {
        return transport;
    }

    @Override
    public String clientIp() {
        ModuleCall from = moduleCall();
        return from != null && from.trusted() ? from.clientIp() : addresses.of(exchange.getRequest());
    }

    @Override
    public @Nullable ModuleCall moduleCall() {
        return moduleCall;
    }

    @Override
    public synchronized Mono<Caller> caller() {
        if (caller == null) {
            ModuleCall from = moduleCall();
            caller = from != null && from.service()
                    ? Mono.just(authenticator.get().ofService(from.module()))
                    : Mono.defer(() -> authenticator.get().of(new RequestCredentials(exchange, from != null, -1)))
                            .cache();
        }
        return caller;
    }

    @Override
    public @Nullable Locale locale() {
        return exchange.getLocaleContext().getLocale();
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
        if (transport != Transport.REST && transport != Transport.SSE) {
            return null;
        }
        Function<ServerWebExchange, Object> part = SUPPLIED.get(type);
        return part != null ? part.apply(exchange) : host.supply(exchange, type);
    }

    @Override
    public @Nullable RequestThread requestThread() {
        return host.threadOf(exchange);
    }
}
