package dev.nexus.host.webflux.views;

import dev.nexus.frontend.internal.Frontend;
import dev.nexus.server.internal.PageMapping;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.resource.NoResourceFoundException;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Answers what nothing else does with the front end. It gives each later mapping the first try. */
final class FrontendMapping implements HandlerMapping, PageMapping, Ordered, SmartInitializingSingleton {

    private final Frontend frontend;
    private final ObjectProvider<HandlerMapping> mappings;
    private List<HandlerMapping> later = List.of();

    FrontendMapping(Frontend frontend, ObjectProvider<HandlerMapping> mappings) {
        this.frontend = frontend;
        this.mappings = mappings;
    }

    @Override
    public int getOrder() {
        return Frontend.ORDER;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<HandlerMapping> all = mappings.orderedStream().toList();
        later = all.subList(all.indexOf(this) + 1, all.size());
    }

    @Override
    public Mono<Object> getHandler(ServerWebExchange exchange) {
        if (!frontend.covers(exchange.getRequest())) {
            return Mono.empty();
        }
        return Mono.fromSupplier(() -> frontend.find(exchange.getRequest()))
                .subscribeOn(Schedulers.boundedElastic())
                .map(this::offTheLoop)
                .flatMap(own -> Flux.fromIterable(later)
                        .concatMap(mapping -> mapping.getHandler(exchange))
                        .next()
                        .map(other -> other instanceof ResourceWebHandler resources ? firstOf(resources, own) : other)
                        .defaultIfEmpty(own));
    }

    private WebHandler offTheLoop(WebHandler file) {
        return exchange -> {
            ServerRequestObservationContext.findCurrent(exchange.getAttributes())
                    .ifPresent(context -> context.setPathPattern(frontend.pattern()));
            return Mono.defer(() -> file.handle(exchange)).subscribeOn(Schedulers.boundedElastic());
        };
    }

    private static WebHandler firstOf(ResourceWebHandler resources, WebHandler own) {
        return exchange -> Mono.defer(() -> resources.handle(exchange))
                .subscribeOn(Schedulers.boundedElastic())
                .onErrorResume(NoResourceFoundException.class, absent -> own.handle(exchange));
    }
}
