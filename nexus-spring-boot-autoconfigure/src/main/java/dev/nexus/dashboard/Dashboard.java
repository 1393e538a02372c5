package dev.nexus.dashboard;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.server.internal.ProblemResponses;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** Finds the part of the dashboard that a path belongs to, and puts the guard before it. */
final class Dashboard {

    private final DashboardPort port;
    private final Guard guard;
    private final ApiRoutes api;
    private final EventSocket socket;
    private final Tester tester;
    private final ProblemResponses problems;
    private final PageFiles files = new PageFiles();

    Dashboard(
            DashboardPort port,
            Guard guard,
            ApiRoutes api,
            EventSocket socket,
            Tester tester,
            ProblemResponses problems) {
        this.port = port;
        this.guard = guard;
        this.api = api;
        this.socket = socket;
        this.tester = tester;
        this.problems = problems;
    }

    /** Returns null if the path, which follows {@code /__nexus}, is not the dashboard's on this port. */
    @Nullable
    WebHandler handlerOf(ServerWebExchange request, String path) {
        WebHandler part = port.serves(request) ? partAt(path) : null;
        return part == null
                ? null
                : exchange -> {
                    exchange.getResponse().getHeaders().set("X-Content-Type-Options", "nosniff");
                    return Mono.defer(() -> part.handle(exchange))
                            .onErrorResume(failure -> problems.write(exchange, failure));
                };
    }

    private @Nullable WebHandler partAt(String path) {
        if (path.isEmpty()) {
            return file(Dashboard::addSlash);
        }
        if (path.equals("/") || path.equals("/index.html")) {
            return file(this::page);
        }
        if (path.startsWith("/assets/")) {
            return file(exchange -> files.asset(exchange, path));
        }
        if (path.equals("/events")) {
            return guarded(socket::open);
        }
        if (tester.relays(path)) {
            WebHandler relay = guarded((exchange, viewer) -> tester.relay(exchange, path));
            return exchange -> {
                guard.keepThread(exchange);
                return relay.handle(exchange);
            };
        }
        Part route = api.at(path);
        return route == null ? null : guarded(route);
    }

    private WebHandler guarded(Part part) {
        return exchange -> {
            if (Whence.isOtherSite(exchange.getRequest())) {
                throw NexusException.forbidden("The dashboard does not answer requests that another site caused");
            }
            return guard.admit(exchange).flatMap(viewer -> part.serve(exchange, viewer));
        };
    }

    private WebHandler file(WebHandler handler) {
        return exchange -> {
            guard.checkPlace(exchange.getRequest());
            ApiRoutes.checkMethod(exchange, HttpMethod.GET);
            return handler.handle(exchange);
        };
    }

    /** A browser that is refused still gets the page, which asks for the token. */
    private Mono<Void> page(ServerWebExchange exchange) {
        String accept = exchange.getRequest().getHeaders().getFirst(HttpHeaders.ACCEPT);
        boolean browser = accept != null && accept.contains(MediaType.TEXT_HTML_VALUE);
        return guard.admit(exchange)
                .then()
                .onErrorResume(NexusException.class, refusal -> {
                    if (!browser) {
                        return Mono.error(refusal);
                    }
                    exchange.getResponse().setRawStatusCode(refusal.code().httpStatus());
                    exchange.getResponse().getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    return Mono.empty();
                })
                .then(files.index(exchange));
    }

    /** The page's URLs are relative, as is this one, so both work under any prefix that a proxy adds. */
    private static Mono<Void> addSlash(ServerWebExchange exchange) {
        String query = exchange.getRequest().getURI().getRawQuery();
        exchange.getResponse().setStatusCode(HttpStatus.FOUND);
        exchange.getResponse().getHeaders().set(HttpHeaders.LOCATION, "__nexus/" + (query == null ? "" : "?" + query));
        return Mono.empty();
    }

    /** Something that is served only to a viewer whom the guard has admitted. */
    @FunctionalInterface
    interface Part {

        Mono<Void> serve(ServerWebExchange exchange, Caller viewer);
    }
}
