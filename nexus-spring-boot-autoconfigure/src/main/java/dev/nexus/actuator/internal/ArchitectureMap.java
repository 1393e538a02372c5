package dev.nexus.actuator.internal;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.resource.internal.Architecture;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The architecture graph as it is drawn: with the clients, and with descriptions. */
public final class ArchitectureMap {

    public static final String CLIENTS = "clients";

    private final Architecture architecture;
    private final List<String> entrances;
    private final Map<String, @Nullable String> descriptions = new HashMap<>();

    public ArchitectureMap(Architecture architecture, Catalog catalog) {
        this.architecture = architecture;
        this.entrances = catalog.clientOperations().stream()
                .map(ArchitectureMap::nodeOf)
                .distinct()
                .toList();
        catalog.services()
                .forEach(service -> descriptions.put(
                        Architecture.Kind.SERVICE.id(service.name()),
                        service.documentation().description()));
        catalog.topics()
                .forEach(topic -> descriptions.put(Architecture.Kind.TOPIC.id(topic.name()), topic.description()));
        for (AppJob job : catalog.jobs()) {
            Architecture.Kind kind = job.kind()
                    .<Architecture.@Nullable Kind>match(
                            cron -> Architecture.Kind.CRON, worker -> Architecture.Kind.WORKER, task -> null);
            if (kind != null) {
                descriptions.put(kind.id(job.name()), job.description());
            }
        }
    }

    public static String nodeOf(Operation operation) {
        return Architecture.Kind.SERVICE.id(operation.service().name());
    }

    List<Node> nodes() {
        return Stream.concat(
                        entrances.stream().limit(1).map(any -> new Node(CLIENTS, CLIENTS, "Clients", null, null)),
                        architecture.graph().nodes().stream()
                                .map(node -> new Node(
                                        node.id(),
                                        node.kind().name().toLowerCase(Locale.ROOT),
                                        node.name(),
                                        node.module(),
                                        descriptions.get(node.id()))))
                .toList();
    }

    public List<Edge> edges() {
        return Stream.concat(
                        entrances.stream().map(service -> new Edge(CLIENTS, service, "calls")),
                        architecture.graph().edges().stream()
                                .map(edge -> new Edge(edge.from(), edge.to(), kindOf(edge.relation()))))
                .toList();
    }

    private static String kindOf(Architecture.Relation relation) {
        return switch (relation) {
            case CALLS -> "calls";
            case USES, CARRIED_BY -> "uses";
            case PUBLISHES -> "publishes";
            case DELIVERS -> "delivers";
        };
    }

    /** A part of the application, or its clients. */
    public record Node(
            String id,
            String kind,
            String name,
            @Nullable String module,
            @Nullable String description) {}

    /** A link, in the direction of its traffic. */
    public record Edge(String from, String to, String kind) {}
}
