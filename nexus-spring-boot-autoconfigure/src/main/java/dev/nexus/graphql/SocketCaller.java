package dev.nexus.graphql;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/**
 * The origin of the calls on one graphql-ws connection. Its caller is the upgrade request's, or that of a token in
 * {@code connection_init}.
 */
final class SocketCaller implements Origin {

    private static final String BEARER = "Bearer ";

    private final String clientIp;
    private final @Nullable Locale locale;
    private final HttpHeaders requestHeaders;
    private final Function<String, Mono<Caller>> tokens;
    private volatile Caller caller;

    /** Copies what it needs of the upgrade request, whose own headers the server may reuse. */
    SocketCaller(Origin upgrade, Caller caller, Function<String, Mono<Caller>> tokens) {
        this.clientIp = upgrade.clientIp();
        this.requestHeaders = HttpHeaders.copyOf(upgrade.requestHeaders());
        this.locale = upgrade.locale();
        this.caller = caller;
        this.tokens = tokens;
    }

    /**
     * Takes on the identity of the payload's {@code token} or {@code Authorization}, if it has one, and fails if that
     * is refused.
     */
    Mono<Void> initialise(Map<String, Object> payload) {
        for (Map.Entry<String, Object> entry : payload.entrySet()) {
            if (entry.getValue() instanceof String value
                    && (entry.getKey().equals("token") || isBearer(entry.getKey(), value))) {
                String token = entry.getKey().equals("token") ? value : value.substring(BEARER.length());
                return tokens.apply(token)
                        .doOnNext(identified -> caller = identified)
                        .then();
            }
        }
        return Mono.empty();
    }

    private static boolean isBearer(String key, String value) {
        return key.equalsIgnoreCase(HttpHeaders.AUTHORIZATION)
                && value.regionMatches(true, 0, BEARER, 0, BEARER.length());
    }

    Caller current() {
        return caller;
    }

    @Override
    public Mono<Caller> caller() {
        return Mono.just(caller);
    }

    @Override
    public Transport transport() {
        return Transport.GRAPHQL;
    }

    @Override
    public String clientIp() {
        return clientIp;
    }

    @Override
    public @Nullable Locale locale() {
        return locale;
    }

    @Override
    public HttpHeaders requestHeaders() {
        return requestHeaders;
    }

    @Override
    public HttpHeaders responseHeaders() {
        return new HttpHeaders();
    }
}
