package dev.nexus.resource;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.boot.health.contributor.Health;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Asks Actuator's indicators about the resources, when someone wants to know. */
final class HealthChecks implements BackingResources {

    private final Map<String, Mono<Entry>> checks = new ConcurrentHashMap<>();
    private final KnownResources resources;
    private final Indicators indicators;
    private final NexusResourceProperties properties;

    HealthChecks(KnownResources resources, Indicators indicators, NexusResourceProperties properties) {
        this.resources = resources;
        this.indicators = indicators;
        this.properties = properties;
    }

    @Override
    public Mono<List<Entry>> list() {
        return Flux.defer(() -> Flux.fromIterable(resources.all()))
                .flatMapSequential(resource -> checks.computeIfAbsent(resource.name(), name -> check(resource)))
                .collectList();
    }

    /** An indicator that is stuck keeps its thread even after the timeout, so it is not given a second one. */
    private Mono<Entry> check(BackingResource resource) {
        AtomicBoolean asking = new AtomicBoolean();
        Health silent = Health.down()
                .withDetail(
                        "error",
                        "No answer within " + properties.healthTimeout().toMillis() + " ms")
                .build();
        return Mono.<Health>create(sink -> {
                    if (!asking.compareAndSet(false, true)) {
                        sink.success(silent);
                        return;
                    }
                    Disposable.Swap answer = Disposables.swap();
                    sink.onCancel(answer);
                    try {
                        answer.update(Mono.defer(() -> indicators.health(resource.healthIndicator()))
                                .subscribe(sink::success, sink::error, sink::success));
                    } finally {
                        asking.set(false);
                    }
                })
                .subscribeOn(Schedulers.boundedElastic())
                .timeout(properties.healthTimeout(), Mono.just(silent))
                .onErrorResume(failure -> Mono.just(Health.down(failure).build()))
                .defaultIfEmpty(Health.unknown().build())
                .map(health -> new Entry(
                        resource, health.getStatus().getCode(), Details.shown(health.getDetails()), Instant.now()))
                .cache(properties.healthTtl());
    }
}
