package dev.nexus.actuator.internal;

import dev.nexus.Transport;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.client.internal.manifest.ManifestReader;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.ratelimit.Limit;
import dev.nexus.ratelimit.RateLimits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Describes the modules, operations and types: all of them, whatever the client's manifest leaves out. */
public final class ApiDescription {

    private final Catalog catalog;
    private final AuthFacts auth;
    private final RateLimits limits;
    private final Supplier<Manifest> manifest;

    public ApiDescription(Catalog catalog, AuthFacts auth, RateLimits limits, String graphQlPath) {
        this.catalog = catalog;
        this.auth = auth;
        this.limits = limits;
        this.manifest =
                SingletonSupplier.of(() -> new ManifestReader(catalog, auth, "", graphQlPath, all -> true).full());
    }

    public Manifest manifest() {
        return manifest.get();
    }

    Map<String, Object> describe(List<UnitMap.ModuleView> modules) {
        Map<String, Limit> inForce =
                limits.list().stream().collect(Collectors.toMap(RateLimits.Entry::name, RateLimits.Entry::effective));
        JsonNode types = JsonMapper.shared().readTree(ManifestJson.compact(manifest()));
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("modules", modules);
        description.put(
                "services",
                catalog.services().stream()
                        .map(service -> new ServiceView(
                                service.name(),
                                service.module().name(),
                                service.documentation().description()))
                        .toList());
        description.put(
                "operations",
                catalog.operations().stream()
                        .map(operation -> viewOf(operation, inForce.get(operation.id())))
                        .toList());
        description.put("endpoints", types.path("endpoints"));
        description.put("sockets", types.path("ws"));
        description.put("refs", types.path("refs"));
        return description;
    }

    private OperationView viewOf(Operation operation, @Nullable Limit limit) {
        boolean guardable = operation.handler().facesClients();
        return new OperationView(
                operation.id(),
                operation.handler().name(),
                operation.service().name(),
                operation.module().name(),
                operation.documentation().description(),
                operation.documentation().deprecation(),
                operation.exposures().stream()
                        .map(exposure -> new Way(exposure.transport(), labelOf(exposure)))
                        .toList(),
                guardable && auth.isRequiredBy(operation),
                guardable ? auth.permissionsOf(operation) : List.of(),
                limit == null ? null : RateLimitsEndpoint.Values.of(limit),
                operation.middleware(),
                operation.blocking(),
                operation.exposures().stream().anyMatch(operation::streamsOn));
    }

    private static String labelOf(Exposure exposure) {
        return exposure.match(
                rest -> rest.method() + " " + rest.path(),
                sse -> sse.method() + " " + sse.path(),
                field -> field.root().keyword() + " " + field.name(),
                computed -> "field " + computed.name(),
                socket -> socket.path() + " " + socket.type(),
                Exposure.Grpc::fullName,
                Exposure.Subscriber::topic);
    }

    /** A bean that has handlers. */
    public record ServiceView(
            String name, String module, @Nullable String description) {}

    /** One way to reach an operation. */
    public record Way(Transport transport, String label) {}

    /** A handler, with what stands before it. */
    public record OperationView(
            String id,
            String name,
            String service,
            String module,
            @Nullable String description,
            @Nullable String deprecation,
            List<Way> exposures,
            boolean authRequired,
            List<String> permissions,
            RateLimitsEndpoint.@Nullable Values rateLimit,
            List<String> middleware,
            boolean blocking,
            boolean stream) {}
}
