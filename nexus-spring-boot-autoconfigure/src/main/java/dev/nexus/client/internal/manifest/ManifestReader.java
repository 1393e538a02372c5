package dev.nexus.client.internal.manifest;

import dev.nexus.Transport;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.catalog.EmittedEvent;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.catalog.Result;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.TypeUse;
import dev.nexus.graphql.internal.GraphQlNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes the manifest of a catalog. It needs no application bean. */
public final class ManifestReader {

    private final Catalog catalog;
    private final AuthFacts auth;
    private final String basePath;
    private final String graphQlPath;
    private final Predicate<Listing> included;

    /**
     * Creates a reader.
     *
     * @param graphQlPath where the application's own schema is served
     * @param included decides what is listed
     */
    public ManifestReader(
            Catalog catalog, AuthFacts auth, String basePath, String graphQlPath, Predicate<Listing> included) {
        this.catalog = catalog;
        this.auth = auth;
        this.basePath = basePath;
        this.graphQlPath = graphQlPath;
        this.included = included;
    }

    public Manifest full() {
        List<Catalog.Exposed<Exposure>> exposed = listed();
        List<Catalog.Exposed<Exposure.Computed>> computed = exposed.stream()
                .filter(one -> one.exposure() instanceof Exposure.Computed)
                .map(one -> new Catalog.Exposed<>(one.operation(), (Exposure.Computed) one.exposure()))
                .toList();
        TypePool types = new TypePool(catalog.types(), computed);
        List<Endpoint> endpoints = endpoints(exposed, types);
        List<EmittedEvent> events = catalog.events().stream()
                .filter(event ->
                        included.test(new Listing(event.service(), event.type(), Transport.WEBSOCKET, event.path())))
                .toList();
        List<Manifest.Service> services = catalog.services().stream()
                .filter(service -> exposed.stream()
                                .anyMatch(one -> one.operation().service().equals(service))
                        || events.stream().anyMatch(event -> event.service().equals(service)))
                .map(service -> new Manifest.Service(
                        service.name(), service.documentation().description()))
                .sorted(Comparator.comparing(Manifest.Service::name))
                .toList();
        return new Manifest(
                Manifest.VERSION,
                basePath,
                false,
                services,
                endpoints,
                sockets(endpoints, events, types),
                resources(endpoints, types),
                AuthSections.of(auth, endpoints),
                types.definitions());
    }

    /**
     * Returns what anyone may see of an application that is not public: the auth flows, and the types that they use.
     */
    public Manifest authFlowsOnly() {
        TypePool types = new TypePool(catalog.types(), List.of());
        List<Endpoint> endpoints = endpoints(
                listed().stream()
                        .filter(one -> auth.flowOf(one.operation()) != null)
                        .toList(),
                types);
        return new Manifest(
                Manifest.VERSION,
                basePath,
                true,
                List.of(),
                endpoints,
                List.of(),
                List.of(),
                AuthSections.of(auth, endpoints),
                types.definitions());
    }

    private List<Catalog.Exposed<Exposure>> listed() {
        return catalog.exposed(Exposure.class).stream()
                .filter(one -> one.operation().handler().facesClients() && isForBrowsers(one.exposure()))
                .filter(one -> {
                    String name = one.exposure() instanceof Exposure.Socket socket
                            ? socket.type()
                            : one.operation().handler().name();
                    return included.test(new Listing(
                            one.operation().service(), name, one.exposure().transport(), path(one)));
                })
                .toList();
    }

    private static boolean isForBrowsers(Exposure exposure) {
        return switch (exposure.kind()) {
            case REST, SSE, GRAPHQL, COMPUTED, SOCKET -> true;
            case GRPC, SUBSCRIBER -> false;
        };
    }

    private String path(Catalog.Exposed<Exposure> one) {
        String schema = Objects.requireNonNullElse(one.operation().module().graphqlPath(), graphQlPath);
        return one.exposure()
                .match(
                        ManifestReader::pattern,
                        ManifestReader::pattern,
                        field -> schema,
                        computed -> schema,
                        Exposure.Socket::path,
                        ManifestReader::noEndpoint,
                        ManifestReader::noEndpoint);
    }

    private static String pattern(Exposure.Http http) {
        return http.path().segments().stream()
                .map(segment -> !PathTemplate.isVariable(segment)
                        ? segment
                        : (PathTemplate.isRemainder(segment) ? "*" : ":") + PathTemplate.variableName(segment))
                .collect(Collectors.joining("/", "/", ""));
    }

    private static String noEndpoint(Exposure exposure) {
        throw new IllegalArgumentException(exposure + " is no endpoint of the client");
    }

    private List<Endpoint> endpoints(List<Catalog.Exposed<Exposure>> exposed, TypePool types) {
        TypedErrors errors = new TypedErrors(catalog.types(), exposed);
        return exposed.stream()
                .filter(one -> !(one.exposure() instanceof Exposure.Computed))
                .map(one -> endpoint(one, types, errors))
                .toList();
    }

    private Endpoint endpoint(Catalog.Exposed<Exposure> one, TypePool types, TypedErrors errors) {
        Operation operation = one.operation();
        Exposure exposure = one.exposure();
        Exposure.GraphQl field = exposure instanceof Exposure.GraphQl root ? root : null;
        boolean stream = operation.streamsOn(exposure);
        TypeUse result =
                field != null ? TypePool.graphQlResult(operation, stream) : presentResult(operation.result(), stream);
        List<Member> headers = operation.signature().slots(Slot.Header.class).stream()
                .map(slot -> types.member(slot.header(), false)
                        .placedIn(slot.binding().place() == Place.COOKIE ? "cookie" : null))
                .toList();
        List<String> permissions = auth.permissionsOf(operation);
        Documentation about = operation.documentation();
        return new Endpoint(
                operation.service().name(),
                operation.module().name(),
                exposure.transport().name().toLowerCase(Locale.ROOT),
                method(exposure),
                path(one),
                field != null
                        ? GraphQlNames.field(field.name())
                        : operation.handler().name(),
                operation.id(),
                about.description(),
                switch (exposure.kind()) {
                    case REST, SSE -> RouteArguments.of(operation.signature(), (Exposure.Http) exposure, types);
                    case GRAPHQL, COMPUTED, SOCKET, GRPC, SUBSCRIBER ->
                        types.arguments(operation.signature(), field != null);
                },
                headers.isEmpty() ? null : headers,
                result == null ? null : types.of(result),
                stream,
                status(exposure, operation),
                auth.isRequiredBy(operation),
                permissions.isEmpty() ? null : permissions,
                auth.flowOf(operation),
                about.deprecation() != null,
                about.deprecation(),
                errors.of(operation, field != null, types));
    }

    private static @Nullable Integer status(Exposure exposure, Operation operation) {
        return exposure instanceof Exposure.Rest rest ? Integer.valueOf(rest.statusOf(operation.result())) : null;
    }

    private static String method(Exposure exposure) {
        return exposure.match(
                rest -> rest.method().name(),
                sse -> sse.method().name(),
                field -> field.root().keyword(),
                ManifestReader::noEndpoint,
                Exposure.Socket::type,
                ManifestReader::noEndpoint,
                ManifestReader::noEndpoint);
    }

    private static @Nullable TypeUse presentResult(Result result, boolean stream) {
        Described value = result.value();
        if (value == null) {
            return null;
        }
        if (result.isStream()) {
            return stream ? value.use() : value.inList().use();
        }
        return value.use().withNullable(false);
    }

    private static List<Manifest.Socket> sockets(List<Endpoint> endpoints, List<EmittedEvent> events, TypePool types) {
        List<Endpoint> handlers = endpoints.stream()
                .filter(endpoint -> endpoint.transport().equals("websocket"))
                .toList();
        SortedMap<String, String> owners = new TreeMap<>();
        handlers.forEach(handler -> owners.putIfAbsent(handler.path(), handler.service()));
        events.forEach(event -> owners.putIfAbsent(event.path(), event.service().name()));
        return owners.entrySet().stream()
                .map(socket -> new Manifest.Socket(
                        socket.getKey(),
                        socket.getValue(),
                        handlers.stream()
                                .filter(handler -> handler.path().equals(socket.getKey()))
                                .map(handler ->
                                        new Manifest.Message(handler.method(), handler.args(), handler.description()))
                                .toList(),
                        events.stream()
                                .filter(event -> event.path().equals(socket.getKey()))
                                .map(event -> new Manifest.Event(
                                        event.type(), event.payload() == null ? null : types.of(event.payload())))
                                .distinct()
                                .toList()))
                .toList();
    }

    private List<Manifest.Crud> resources(List<Endpoint> endpoints, TypePool types) {
        Set<String> listed = endpoints.stream().map(Endpoint::operation).collect(Collectors.toSet());
        List<Manifest.Crud> resources = new ArrayList<>();
        for (CrudResource resource : catalog.resources()) {
            Map<String, String> actions = new LinkedHashMap<>();
            resource.operations().forEach((action, operation) -> {
                if (listed.contains(operation)) {
                    actions.put(action.name().toLowerCase(Locale.ROOT), operation);
                }
            });
            if (!actions.isEmpty()) {
                resources.add(new Manifest.Crud(
                        resource.name(),
                        resource.path(),
                        types.reach(resource.entity()),
                        resource.idProperty(),
                        actions,
                        resource.live()));
            }
        }
        return resources;
    }

    /** Something that may be listed: an exposure, or an event. */
    public record Listing(AppService service, String name, Transport transport, String path) {}
}
