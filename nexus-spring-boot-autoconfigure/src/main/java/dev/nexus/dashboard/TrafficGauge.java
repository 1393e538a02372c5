package dev.nexus.dashboard;

import dev.nexus.actuator.internal.ArchitectureMap;
import dev.nexus.actuator.internal.OperationMeters;
import dev.nexus.actuator.internal.OperationMeters.Count;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.resource.internal.Architecture.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells one viewer what has flowed since it last asked. It compares readings of the meters, so calls pay nothing. */
final class TrafficGauge {

    /** A little under a second, so that every fifth tick is due. */
    private static final long INTERVAL_NANOS = 900_000_000;

    private final Catalog catalog;
    private final OperationMeters meters;
    private final ArchitectureMap map;
    private Reading last;

    TrafficGauge(Catalog catalog, OperationMeters meters, ArchitectureMap map) {
        this.catalog = catalog;
        this.meters = meters;
        this.map = map;
        this.last = Reading.of(meters);
    }

    boolean isDue() {
        return System.nanoTime() - last.nanos() >= INTERVAL_NANOS;
    }

    Traffic read() {
        Reading before = last;
        last = Reading.of(meters);
        Map<String, Count> operations = growth(before.operations(), last.operations());
        Map<String, Count> entering = growth(before.fromOutside(), last.fromOutside());
        Map<String, Count> publishes = growth(before.publishes(), last.publishes());
        Map<String, Count> byNode = new HashMap<>();
        Map<List<String>, Count> measured = new HashMap<>();
        publishes.forEach((topic, count) -> byNode.put(Kind.TOPIC.id(topic), count));
        growth(before.cronRuns(), last.cronRuns()).forEach((cron, count) -> byNode.put(Kind.CRON.id(cron), count));
        for (Operation operation : catalog.operations()) {
            Count count = operations.get(operation.id());
            if (count != null) {
                String service = ArchitectureMap.nodeOf(operation);
                byNode.merge(service, count, Count::plus);
                Optional.ofNullable(entering.get(operation.id()))
                        .ifPresent(
                                outside -> measured.merge(List.of(sourceOf(operation), service), outside, Count::plus));
            }
        }
        Map<String, Long> published = new TreeMap<>();
        publishes.forEach((topic, count) -> published.put(topic, count.calls() - count.errors()));
        return new Traffic((last.nanos() - before.nanos()) / 1_000_000, operations, published, flows(byNode, measured));
    }

    private static String sourceOf(Operation operation) {
        return operation.exposures().get(0) instanceof Exposure.Subscriber subscriber
                ? Kind.TOPIC.id(subscriber.topic())
                : ArchitectureMap.CLIENTS;
    }

    private List<Flow> flows(Map<String, Count> byNode, Map<List<String>, Count> measured) {
        List<ArchitectureMap.Edge> edges = byNode.isEmpty() ? List.of() : map.edges();
        List<Flow> flows = new ArrayList<>();
        for (ArchitectureMap.Edge edge : edges) {
            if (edge.from().equals(ArchitectureMap.CLIENTS) || edge.kind().equals("delivers")) {
                add(flows, edge, measured.get(List.of(edge.from(), edge.to())), false);
            } else if (edge.kind().equals("publishes")) {
                List<String> publishers = edges.stream()
                        .filter(other -> other.to().equals(edge.to()))
                        .map(ArchitectureMap.Edge::from)
                        .toList();
                // The meter does not say who published, so those who were busy get the credit, or else all.
                if (byNode.containsKey(edge.from()) || publishers.stream().noneMatch(byNode::containsKey)) {
                    add(flows, edge, byNode.get(edge.to()), publishers.size() > 1);
                }
            } else if (byNode.containsKey(edge.from())) {
                add(
                        flows,
                        edge,
                        new Count(byNode.getOrDefault(edge.from(), Count.NONE).calls(), 0),
                        true);
            }
        }
        return flows;
    }

    private static void add(List<Flow> flows, ArchitectureMap.Edge edge, @Nullable Count count, boolean inferred) {
        if (count != null) {
            flows.add(new Flow(edge.from(), edge.to(), count.calls(), count.errors(), inferred));
        }
    }

    private static Map<String, Count> growth(Map<String, Count> before, Map<String, Count> now) {
        Map<String, Count> growth = new TreeMap<>();
        now.forEach((name, count) -> growth.put(name, count.since(before.getOrDefault(name, Count.NONE))));
        growth.values().removeIf(count -> count.calls() == 0);
        return growth;
    }

    private record Reading(
            long nanos,
            Map<String, Count> operations,
            Map<String, Count> fromOutside,
            Map<String, Count> publishes,
            Map<String, Count> cronRuns) {

        static Reading of(OperationMeters meters) {
            return new Reading(
                    System.nanoTime(),
                    meters.operations(),
                    meters.operationsFromOutside(),
                    meters.publishes(),
                    meters.cronRuns());
        }
    }

    record Traffic(long intervalMs, Map<String, Count> operations, Map<String, Long> published, List<Flow> edges) {}

    record Flow(String from, String to, long calls, long errors, boolean inferred) {}
}
