package dev.nexus.actuator.internal;

import dev.nexus.Middleware;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.jobs.BackgroundWorkers;
import dev.nexus.resource.BackingResource;
import dev.nexus.resource.BackingResources;
import dev.nexus.trace.internal.Redactor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.util.ClassUtils;

/** What the application is made of, whole or by section. */
@Endpoint(id = "nexus", defaultAccess = Access.READ_ONLY)
public final class NexusEndpoint {

    private final Map<String, Supplier<Map<String, Object>>> sections = new LinkedHashMap<>();

    public NexusEndpoint(
            Catalog catalog,
            ApiDescription api,
            ArchitectureMap map,
            UnitMap units,
            BackingResources resources,
            BackgroundWorkers workers,
            ListableBeanFactory beans) {
        sections.put("endpoints", () -> api.describe(units.modules()));
        sections.put(
                "architecture",
                () -> Map.of(
                        "modules",
                        units.modules(),
                        "nodes",
                        map.nodes(),
                        "edges",
                        map.edges(),
                        "peers",
                        units.peers()));
        addList(
                "resources",
                () -> resources.list().blockOptional().orElseThrow().stream().map(ResourceView::of));
        addList("workers", () -> workers.list().stream().map(NexusEndpoint::cleaned));
        addList(
                "topics",
                () -> catalog.topics().stream().map(topic -> new TopicView(topic.name(), topic.description())));
        addList(
                "middlewares",
                () -> Stream.of(beans.getBeanNamesForType(Middleware.class, true, false))
                        .filter(name -> !ScopedProxyUtils.isScopedTarget(name))
                        .sorted()
                        .map(name -> MiddlewareView.of(name, beans, catalog)));
    }

    private void addList(String name, Supplier<Stream<?>> items) {
        sections.put(name, () -> Map.of(name, items.get().toList()));
    }

    @ReadOperation
    public Map<String, Object> everything() {
        Map<String, Object> all = new LinkedHashMap<>();
        sections.values().forEach(section -> all.putAll(section.get()));
        return OperationResponseBody.of(all);
    }

    @ReadOperation
    public Map<String, Object> section(@Selector String section) {
        Supplier<Map<String, Object>> found = sections.get(section);
        if (found == null) {
            throw Answers.notFound("The sections are " + String.join(", ", sections.keySet()));
        }
        return OperationResponseBody.of(found.get());
    }

    private static BackgroundWorkers.Entry cleaned(BackgroundWorkers.Entry worker) {
        return new BackgroundWorkers.Entry(
                worker.name(),
                worker.module(),
                worker.description(),
                worker.status(),
                worker.since(),
                worker.restarts(),
                Redactor.PATTERNS.cleanIfPresent(worker.lastError()),
                worker.lastErrorAt());
    }

    /** A resource, with its own details and those of its health. */
    public record ResourceView(
            String name,
            BackingResource.Kind kind,
            @Nullable String description,
            String status,
            Map<String, String> details) {

        static ResourceView of(BackingResources.Entry entry) {
            BackingResource resource = entry.resource();
            Map<String, String> details = new LinkedHashMap<>(resource.details());
            entry.healthDetails().forEach(details::putIfAbsent);
            String status = switch (entry.status()) {
                case "UP" -> "UP";
                case "DOWN", "OUT_OF_SERVICE" -> "DOWN";
                default -> "UNKNOWN";
            };
            if (!status.equals(entry.status())) {
                details.put("status", entry.status());
            }
            return new ResourceView(resource.name(), resource.kind(), resource.description(), status, details);
        }
    }

    /** A topic; {@code nexustopics} has its state. */
    public record TopicView(String name, @Nullable String description) {}

    /** A middleware bean, and the operations that it wraps. */
    public record MiddlewareView(String name, String type, List<String> operations) {

        static MiddlewareView of(String name, ListableBeanFactory beans, Catalog catalog) {
            Class<?> type = ClassUtils.getUserClass(Objects.requireNonNullElse(beans.getType(name), Middleware.class));
            return new MiddlewareView(
                    name,
                    (type.isSynthetic() ? Middleware.class : type).getName(),
                    catalog.operations().stream()
                            .filter(operation -> operation.middleware().contains(name))
                            .map(Operation::id)
                            .toList());
        }
    }
}
