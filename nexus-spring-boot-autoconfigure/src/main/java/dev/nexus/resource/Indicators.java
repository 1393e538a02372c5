package dev.nexus.resource;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.health.actuate.endpoint.StatusAggregator;
import org.springframework.boot.health.contributor.CompositeHealthContributor;
import org.springframework.boot.health.contributor.CompositeReactiveHealthContributor;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.ReactiveHealthIndicator;
import org.springframework.boot.health.registry.HealthContributorRegistry;
import org.springframework.boot.health.registry.ReactiveHealthContributorRegistry;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Actuator's health indicators, blocking and reactive, by their paths. */
final class Indicators {

    private final BeanFactory beans;

    Indicators(BeanFactory beans) {
        this.beans = beans;
    }

    /** A blocking indicator runs on the thread that subscribes. */
    Mono<Health> health(String path) {
        String[] names = path.split("/", -1);
        Object found = topLevel(names[0]);
        // Boot leaves out the level of the beans if it has only one to check.
        for (int i = 1;
                i < names.length && !(found instanceof HealthIndicator || found instanceof ReactiveHealthIndicator);
                i++) {
            found = partsOf(found).get(names[i]);
        }
        return found == null
                ? Mono.just(Health.unknown()
                        .withDetail("reason", "There is no health indicator '" + path + "'")
                        .build())
                : healthOf(found);
    }

    private @Nullable Object topLevel(String name) {
        ReactiveHealthContributorRegistry reactive =
                beans.getBeanProvider(ReactiveHealthContributorRegistry.class).getIfUnique();
        HealthContributorRegistry blocking =
                beans.getBeanProvider(HealthContributorRegistry.class).getIfUnique();
        Object found = reactive == null ? null : reactive.getContributor(name);
        return found != null || blocking == null ? found : blocking.getContributor(name);
    }

    private static Map<String, Object> partsOf(@Nullable Object contributor) {
        Map<String, Object> parts = new TreeMap<>();
        if (contributor instanceof CompositeHealthContributor composite) {
            composite.forEach(part -> parts.put(part.name(), part.contributor()));
        } else if (contributor instanceof CompositeReactiveHealthContributor composite) {
            composite.forEach(part -> parts.put(part.name(), part.contributor()));
        }
        return parts;
    }

    private Mono<Health> healthOf(Object contributor) {
        if (contributor instanceof HealthIndicator indicator) {
            return Mono.fromCallable(indicator::health);
        }
        if (contributor instanceof ReactiveHealthIndicator indicator) {
            return Mono.defer(indicator::health);
        }
        StatusAggregator statuses =
                beans.getBeanProvider(StatusAggregator.class).getIfUnique(StatusAggregator::getDefault);
        return Flux.fromIterable(partsOf(contributor).entrySet())
                .flatMap(part -> healthOf(part.getValue()).map(health -> Map.entry(part.getKey(), health)))
                .collectMap(Map.Entry::getKey, Map.Entry::getValue, TreeMap::new)
                .map(parts -> {
                    Health.Builder whole = Health.status(statuses.getAggregateStatus(
                            parts.values().stream().map(Health::getStatus).collect(Collectors.toSet())));
                    parts.forEach((name, part) -> whole.withDetail(
                                    name + ".status", part.getStatus().getCode())
                            .withDetail(name, part.getDetails()));
                    return whole.build();
                });
    }
}
