package dev.nexus.frontend;

import dev.nexus.server.internal.PageMapping;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.Ordered;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.resource.NoResourceFoundException;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Answers what nothing else does with the front end. Spring's mapping for static resources claims every path, so this
 * one stands just before it, and gives it and any later mapping the first try.
 */
final class FrontendMapping implements HandlerMapping, PageMapping, Ordered, SmartInitializingSingleton {

    private final Mount mount;
    private final BuildFolder folder;
    private final ObjectProvider<HandlerMapping> mappings;
    private final FileResponses files = new FileResponses();
    private List<HandlerMapping> later = List.of();

    FrontendMapping(Mount mount, BuildFolder folder, ObjectProvider<HandlerMapping> mappings) {
        this.mount = mount;
        this.folder = folder;
        this.mappings = mappings;
    }

    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE - 2;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<HandlerMapping> all = mappings.orderedStream().toList();
        later = all.subList(all.indexOf(this) + 1, all.size());
    }

    @Override
    public Mono<Object> getHandler(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        boolean reads = request.getMethod().equals(HttpMethod.GET)
                || request.getMethod().equals(HttpMethod.HEAD);
        List<String> segments = reads ? mount.within(request.getPath().pathWithinApplication()) : null;
        if (segments == null || isSocket(request)) {
            return Mono.empty();
        }
        return Mono.fromSupplier(() -> answer(segments, request.getHeaders()))
                .subscribeOn(Schedulers.boundedElastic())
                .flatMap(own -> Flux.fromIterable(later)
                        .concatMap(mapping -> mapping.getHandler(exchange))
                        .next()
                        .map(other -> other instanceof ResourceWebHandler resources ? firstOf(resources, own) : other)
                        .defaultIfEmpty(own));
    }

    private static boolean isSocket(ServerHttpRequest request) {
        return "websocket".equalsIgnoreCase(request.getHeaders().getUpgrade());
    }

    private @Nullable WebHandler answer(List<String> segments, HttpHeaders headers) {
        boolean asset = !segments.isEmpty() && segments.get(0).equals("assets");
        Resource file = folder.find(segments.isEmpty() ? BuildFolder.INDEX : segments);
        if (file != null) {
            return exchange -> send(exchange, file, asset);
        }
        boolean page = !asset && segments.stream().noneMatch(name -> name.startsWith(".")) && asksForHtml(headers);
        Resource index = page ? folder.find(BuildFolder.INDEX) : null;
        return index == null
                ? null
                : exchange -> {
                    exchange.getResponse().getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT);
                    return send(exchange, index, false);
                };
    }

    /** A wildcard does not count, since that is what {@code fetch} and script tags send. */
    private static boolean asksForHtml(HttpHeaders headers) {
        try {
            return headers.getAccept().stream()
                    .anyMatch(type -> type.equalsTypeAndSubtype(MediaType.TEXT_HTML) && type.getQualityValue() > 0);
        } catch (InvalidMediaTypeException malformed) {
            return false;
        }
    }

    private Mono<Void> send(ServerWebExchange exchange, Resource file, boolean immutable) {
        ServerRequestObservationContext.findCurrent(exchange.getAttributes())
                .ifPresent(context -> context.setPathPattern(mount.pattern()));
        return Mono.defer(() -> files.send(exchange, file, immutable)).subscribeOn(Schedulers.boundedElastic());
    }

    private static WebHandler firstOf(ResourceWebHandler resources, WebHandler own) {
        return exchange -> Mono.defer(() -> resources.handle(exchange))
                .subscribeOn(Schedulers.boundedElastic())
                .onErrorResume(NoResourceFoundException.class, absent -> own.handle(exchange));
    }
}
