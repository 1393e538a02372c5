package dev.nexus.resource;

import dev.nexus.Call;
import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.CurrentJob;
import dev.nexus.resource.internal.Architecture;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.ObservationView;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;

/** Keeps the uses that were reported: at most one for each pair of a resource and a service, cron or worker. */
final class ReportedUses implements ResourceUsage {

    private static final Log logger = LogFactory.getLog(ResourceUsage.class);
    private static final String KEY = "nexus.resources";
    private static final int MAX_UNKNOWN_NAMES = 100;

    private final Map<String, Set<String>> byUser = new ConcurrentHashMap<>();
    private final Set<String> unknown = ConcurrentHashMap.newKeySet();
    private final Map<String, String> servicesByOperation;
    private final KnownResources resources;
    private final ObservationRegistry observations;

    ReportedUses(Catalog catalog, KnownResources resources, ObservationRegistry observations) {
        this.servicesByOperation = catalog.operations().stream()
                .collect(Collectors.toMap(
                        Operation::id,
                        operation ->
                                Architecture.Kind.SERVICE.id(operation.service().name()),
                        (first, second) -> first));
        this.resources = resources;
        this.observations = observations;
    }

    @Override
    public void report(String resource) {
        Observation observation = observations.getCurrentObservation();
        // The body of a reactive handler has its observation, but no current call.
        String user = observedService(observation);
        user = user != null ? user : idOf(CurrentJob.get());
        note(resource, user != null ? user : currentService(), observation);
    }

    @Override
    public Mono<Void> reportReactive(String resource) {
        return Mono.deferContextual(context -> {
            Call call = context.getOrDefault(Call.class, null);
            AppJob job = context.getOrDefault(AppJob.class, null);
            if (call == null && job == null) {
                // A plain handler or job may be blocking on this.
                report(resource);
            } else {
                note(
                        resource,
                        call != null ? servicesByOperation.get(call.operation()) : idOf(job),
                        context.getOrDefault(ObservationThreadLocalAccessor.KEY, null));
            }
            return Mono.empty();
        });
    }

    List<Architecture.Edge> edges() {
        return byUser.entrySet().stream()
                .flatMap(uses -> uses.getValue().stream()
                        .map(resource -> new Architecture.Edge(
                                uses.getKey(),
                                Architecture.Kind.RESOURCE.id(resource),
                                Architecture.Relation.USES,
                                true)))
                .toList();
    }

    private void note(String resource, @Nullable String user, @Nullable Observation observation) {
        if (!resources.has(resource)) {
            if (user != null) {
                warnOf(resource, user);
            }
            return;
        }
        if (user != null) {
            byUser.computeIfAbsent(user, key -> ConcurrentHashMap.newKeySet()).add(resource);
        }
        if (observation != null && !observation.isNoop()) {
            Observation.Context context = observation.getContext();
            synchronized (context) {
                KeyValue before = context.getHighCardinalityKeyValue(KEY);
                Set<String> used =
                        new TreeSet<>(StringUtils.commaDelimitedListToSet(before == null ? "" : before.getValue()));
                used.add(resource);
                observation.highCardinalityKeyValue(KEY, String.join(",", used));
            }
        }
    }

    private void warnOf(String resource, String user) {
        String name = StringUtils.truncate(resource, 100).replaceAll("\\p{Cntrl}", "?");
        if (unknown.size() < MAX_UNKNOWN_NAMES && unknown.add(name)) {
            logger.warn("%s reports a use of '%s', but the resources are %s"
                    .formatted(
                            user,
                            name,
                            resources.all().stream().map(BackingResource::name).toList()));
        }
    }

    private @Nullable String observedService(@Nullable ObservationView observation) {
        for (ObservationView at = observation;
                at != null;
                at = at.getContextView().getParentObservation()) {
            KeyValue operation = at.getContextView().getLowCardinalityKeyValue("operation");
            if (operation != null && servicesByOperation.containsKey(operation.getValue())) {
                return servicesByOperation.get(operation.getValue());
            }
        }
        return null;
    }

    private @Nullable String currentService() {
        try {
            return servicesByOperation.get(Call.current().operation());
        } catch (IllegalStateException outsideAnyCall) {
            return null;
        }
    }

    private static @Nullable String idOf(@Nullable AppJob job) {
        Architecture.Node node = job == null ? null : ArchitectureReader.nodeOf(job);
        return node == null ? null : node.id();
    }
}
