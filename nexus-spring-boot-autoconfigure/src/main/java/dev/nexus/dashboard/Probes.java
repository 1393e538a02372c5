package dev.nexus.dashboard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.availability.LivenessState;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.boot.health.actuate.endpoint.HealthDescriptor;
import org.springframework.boot.health.actuate.endpoint.HealthEndpoint;
import org.springframework.boot.health.actuate.endpoint.HealthEndpointGroup;
import org.springframework.boot.health.actuate.endpoint.HealthEndpointGroups;
import org.springframework.boot.health.contributor.Status;
import org.springframework.http.HttpMethod;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Answers with the status of Boot's liveness and readiness groups, or without them with its availability states. */
final class Probes {

    private final Supplier<Optional<HealthEndpoint>> health;
    private final Supplier<Optional<HealthEndpointGroups>> groups;
    private final Map<String, WebHandler> handlers;

    Probes(BeanFactory beans) {
        this.health = optional(beans, HealthEndpoint.class);
        this.groups = optional(beans, HealthEndpointGroups.class);
        Supplier<ApplicationAvailability> states =
                SingletonSupplier.of(() -> beans.getBean(ApplicationAvailability.class));
        this.handlers = Map.of(
                "/health",
                probe(
                        "liveness",
                        () -> states.get().getLivenessState() == LivenessState.CORRECT ? Status.UP : Status.DOWN),
                "/ready",
                probe(
                        "readiness",
                        () -> states.get().getReadinessState() == ReadinessState.ACCEPTING_TRAFFIC
                                ? Status.UP
                                : Status.OUT_OF_SERVICE));
    }

    private static <T> Supplier<Optional<T>> optional(BeanFactory beans, Class<T> type) {
        return SingletonSupplier.of(
                () -> Optional.ofNullable(beans.getBeanProvider(type).getIfUnique()));
    }

    @Nullable
    WebHandler at(String path) {
        return handlers.get(path);
    }

    private WebHandler probe(String group, Supplier<Status> state) {
        return exchange -> {
            HttpMethod method = exchange.getRequest().getMethod();
            if (!method.equals(HttpMethod.GET) && !method.equals(HttpMethod.HEAD)) {
                return Mono.error(new MethodNotAllowedException(method, List.of(HttpMethod.GET, HttpMethod.HEAD)));
            }
            return Mono.defer(() -> answer(exchange, group, state)).subscribeOn(Schedulers.boundedElastic());
        };
    }

    private Mono<Void> answer(ServerWebExchange exchange, String name, Supplier<Status> state) {
        Optional<HealthEndpointGroup> group = groups.get().map(all -> all.get(name));
        Status status = group.flatMap(present -> health.get())
                .map(endpoint -> endpoint.healthForPath(name))
                .map(HealthDescriptor::getStatus)
                .orElseGet(state);
        exchange.getResponse()
                .setRawStatusCode(
                        group.map(present -> present.getHttpCodeStatusMapper().getStatusCode(status))
                                .orElse(status.equals(Status.UP) ? 200 : 503));
        exchange.getResponse().getHeaders().setCacheControl("no-store");
        return Json.send(exchange.getResponse(), Map.of("status", status.getCode()));
    }
}
