package dev.nexus.dashboard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.TokenExtractor;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.RequestThread;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.HttpOrigins;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Decides who may use the dashboard. */
final class Guard implements SmartInitializingSingleton {

    static final String TOKEN_HEADER = "X-Nexus-Token";
    static final String TICKET = "ticket";

    private static final Log logger = LogFactory.getLog(Guard.class);
    private static final int SHORT_TOKEN = 16;

    private final byte @Nullable [] token;
    private final List<String> permissions;
    private final String mode;
    private final HttpOrigins origins;
    private final Cache<String, Caller> tickets = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofSeconds(30))
            .maximumSize(1000)
            .build();

    Guard(NexusDashboardProperties properties, HttpOrigins origins) {
        this.token = properties.token() == null ? null : properties.token().getBytes(StandardCharsets.UTF_8);
        this.permissions = properties.requires();
        this.origins = origins;
        if (token != null || !permissions.isEmpty()) {
            this.mode = token != null ? "token" : "requires";
        } else {
            this.mode = properties.externallyGuarded() ? "external" : "loopback";
        }
    }

    @Override
    public void afterSingletonsInstantiated() {
        WiringProblems problems = new WiringProblems();
        if (!permissions.isEmpty() && !origins.authenticator().acceptsTokens()) {
            problems.add(
                    "nexus.dashboard.requires",
                    "It is set, but nothing in the application can identify a caller.",
                    "Declare an IdentityResolver bean, add Spring Security, or use nexus.dashboard.token.");
        }
        if (token != null && !new String(token, StandardCharsets.UTF_8).matches("[!-~]+")) {
            problems.add(
                    "nexus.dashboard.token",
                    "It has a space or a character outside ASCII, and so cannot be sent as a bearer token.",
                    "Use letters, digits and punctuation only.");
        }
        problems.throwIfAny();
        if (isLoopbackOnly()) {
            logger.warn(
                    "The dashboard at /__nexus/ has no guard, so it answers only direct requests from this machine. "
                            + "To open it further, set nexus.dashboard.token, requires or externally-guarded.");
        } else if (token != null && token.length < SHORT_TOKEN) {
            logger.warn("nexus.dashboard.token has fewer than " + SHORT_TOKEN + " characters, and could be guessed.");
        }
    }

    /** Returns {@code loopback}, {@code token}, {@code requires} or {@code external}. */
    String mode() {
        return mode;
    }

    private boolean isLoopbackOnly() {
        return mode.equals("loopback");
    }

    /** Refuses a request by where it comes from. This alone stands before the page's files, which ask for the token. */
    void checkPlace(ServerHttpRequest request) {
        if (isLoopbackOnly() && !Whence.isDirectLoopback(origins.host().arrivalOf(request))) {
            throw NexusException.forbidden(
                    "The dashboard has no guard, and answers only direct requests from its own machine");
        }
    }

    /** Gives the viewer, who is anonymous unless an identity let them in, or fails with the refusal. */
    Mono<Caller> admit(ServerWebExchange exchange) {
        return Mono.defer(() -> {
            ServerHttpRequest request = exchange.getRequest();
            checkPlace(request);
            if (token == null && permissions.isEmpty()) {
                return Mono.just(Caller.ANONYMOUS);
            }
            String ticket = request.getHeaders().getUpgrade() == null
                    ? null
                    : request.getQueryParams().getFirst(TICKET);
            if (ticket != null) {
                return Mono.justOrEmpty(tickets.asMap().remove(ticket))
                        .switchIfEmpty(
                                Mono.error(() -> NexusException.unauthenticated("The ticket is used or has expired")));
            }
            String sent = request.getHeaders().getFirst(TOKEN_HEADER);
            if (isToken(sent) || isToken(TokenExtractor.bearer().extract(request))) {
                return Mono.just(Caller.ANONYMOUS);
            }
            return permissions.isEmpty()
                    ? Mono.error(NexusException.unauthenticated("The dashboard's token is missing or wrong"))
                    : identify(exchange, sent).map(this::permitted);
        });
    }

    /** Keeps the request's own thread, if it has one, for what follows an admission that has to wait. */
    void keepThread(ServerWebExchange exchange) {
        RequestThread thread = origins.host().threadOf(exchange);
        if (thread != null) {
            thread.hold();
        }
    }

    boolean isToken(@Nullable String sent) {
        return token != null
                && sent != null
                && MessageDigest.isEqual(sent.strip().getBytes(StandardCharsets.UTF_8), token);
    }

    private Mono<Caller> identify(ServerWebExchange exchange, @Nullable String sent) {
        Authenticator authenticator = origins.authenticator();
        Credentials credentials = origins.credentials(exchange);
        return StringUtils.hasText(sent) ? authenticator.ofToken(sent, credentials) : authenticator.of(credentials);
    }

    private Caller permitted(Caller caller) {
        Identity identity = caller.identity();
        if (identity == null) {
            throw NexusException.unauthenticated(
                    Objects.requireNonNullElse(caller.refusal(), "Authentication is required"));
        }
        if (!permissions.stream().allMatch(identity::has)) {
            throw NexusException.forbidden("The dashboard requires " + String.join(", ", permissions));
        }
        return caller;
    }

    /** Returns what lets this viewer open one socket, on which a browser can set no header. It may block. */
    String ticketFor(Caller viewer) {
        String ticket = UUID.randomUUID().toString();
        tickets.put(ticket, viewer);
        return ticket;
    }
}
