package dev.nexus.dashboard;

import dev.nexus.NexusException;
import dev.nexus.actuator.internal.ApiDescription;
import dev.nexus.auth.TokenExtractor;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.server.internal.BasePath;
import dev.nexus.server.internal.Handover;
import dev.nexus.trace.internal.TraceBuffer;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Mono;

/**
 * Lets the page call the application. From a port that lacks its routes, the request is handed over inside the process:
 * a second connection would come from the loopback address, which filters and limits might trust.
 */
final class Tester {

    private static final String RELAY = "/app";
    private static final String POLICY = "Content-Security-Policy";

    private final DashboardPort port;
    private final Guard guard;
    private final AuthFacts auth;
    private final String routePrefix;
    private final String webBase;
    private final Supplier<Handover> application;
    private final List<PathPattern> reachable;

    Tester(
            ApplicationContext context,
            DashboardPort port,
            Guard guard,
            ApiDescription api,
            AuthFacts auth,
            String routePrefix) {
        this.port = port;
        this.guard = guard;
        this.auth = auth;
        this.routePrefix = routePrefix;
        this.webBase = BasePath.of(context.getEnvironment());
        this.application = SingletonSupplier.of(() -> context.getBean(Handover.class));
        this.reachable = port.hasApplication()
                ? List.of()
                : api.manifest().endpoints().stream()
                        .map(endpoint ->
                                endpoint.path().replaceAll("/:[^/]+", "/*").replaceAll("/\\*[^/]+$", "/**"))
                        .distinct()
                        .map(PathPatternParser.defaultInstance::parse)
                        .toList();
    }

    Settings settings(ServerHttpRequest request) {
        String base = BasePath.of(request.getPath());
        return new Settings(
                base + (port.hasApplication() ? routePrefix : ReservedHandlers.BASE + RELAY),
                !port.hasApplication(),
                TraceBuffer.KEPT_PREFIX,
                auth.extractors());
    }

    boolean relays(String path) {
        return !port.hasApplication() && path.startsWith(RELAY + "/");
    }

    Mono<Void> relay(ServerWebExchange exchange, String path) {
        String target = path.substring(RELAY.length());
        PathContainer parsed = PathContainer.parsePath(target);
        if (reachable.stream().noneMatch(pattern -> pattern.matches(parsed))) {
            throw NexusException.notFound("The application has no endpoint at this path");
        }
        ServerHttpRequest request = exchange.getRequest();
        UriComponentsBuilder uri =
                UriComponentsBuilder.fromUri(request.getURI()).replacePath(webBase + routePrefix + target);
        if (request.getHeaders().getUpgrade() != null) {
            uri.replaceQueryParam(Guard.TICKET);
        }
        boolean bearsToken = guard.isToken(TokenExtractor.bearer().extract(request));
        ServerHttpRequest handedOver = request.mutate()
                .uri(URI.create(uri.build().toUriString()))
                .contextPath("")
                .headers(headers -> {
                    headers.remove(Guard.TOKEN_HEADER);
                    if (bearsToken) {
                        headers.remove(HttpHeaders.AUTHORIZATION);
                    }
                })
                .build();
        // What the application answers must not run as a page of the dashboard's origin, where the token is kept.
        HttpHeaders answer = exchange.getResponse().getHeaders();
        answer.set(POLICY, "sandbox");
        exchange.getResponse().beforeCommit(() -> Mono.fromRunnable(() -> answer.set(POLICY, "sandbox")));
        return application.get().serve(exchange, handedOver);
    }

    record Settings(String baseUrl, boolean relayed, String traceIdPrefix, List<AuthFacts.Place> extractors) {}
}
