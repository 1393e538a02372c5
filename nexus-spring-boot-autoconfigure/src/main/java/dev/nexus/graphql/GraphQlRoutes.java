package dev.nexus.graphql;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.graphql.internal.DeclaredHandlers;
import dev.nexus.graphql.internal.engine.SchemaInstaller;
import dev.nexus.server.internal.Route;
import dev.nexus.server.internal.RouteSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.graphql.autoconfigure.GraphQlProperties;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** Decides where each schema is served. These routes come before Boot's, which know nothing of the caller. */
final class GraphQlRoutes implements RouteSource {

    private static final String WHERE = "The GraphQL endpoint";
    private static final WebHandler NOT_FOUND =
            exchange -> Mono.error(new ResponseStatusException(HttpStatus.NOT_FOUND));

    private final SchemaInstallers schemas;
    private final Endpoints endpoints;
    private final ApplicationGraphQl application;
    private final GraphQlProperties boot;
    private final String prefix;

    GraphQlRoutes(SchemaInstallers schemas, Endpoints endpoints, ApplicationGraphQl application) {
        this.schemas = schemas;
        this.endpoints = endpoints;
        this.application = application;
        this.boot = endpoints.boot();
        this.prefix = endpoints.server().routePrefix();
    }

    @Override
    public List<Route> routes() {
        WebGraphQlHandler handler = application.handler();
        checkWiring(handler);
        EngineMessages.load();
        Map<String, @Nullable String> socketPaths = new LinkedHashMap<>();
        List<Route> routes = new ArrayList<>();
        if (handler != null && schemas.ofApplication().isInstalled()) {
            routes.addAll(applicationRoutes(handler, socketPaths));
        }
        for (SchemaInstaller module : schemas.ofModules()) {
            String path = Objects.requireNonNull(module.schema().path());
            GraphQlSource source = application.sourceFor(module);
            WebGraphQlHandler own = application.handlerFor(source);
            routes.addAll(httpRoutes(path, new HttpEndpoint(own, endpoints), source));
            boolean socket = hasSubscription(module);
            if (socket) {
                routes.add(route(
                        HttpMethod.GET, path, Route.Kind.UPGRADE, SocketEndpoint.of(own, endpoints, application)));
            }
            socketPaths.put(prefix + path, socket ? prefix + path : null);
        }
        if (boot.getGraphiql().isEnabled() && !socketPaths.isEmpty()) {
            Route page = route(
                    HttpMethod.GET, boot.getGraphiql().getPath(), Route.Kind.PLAIN, SchemaPages.graphiQl(socketPaths));
            routes.addAll(prefix.isEmpty() ? List.of(page) : List.of(page, page.unprefixed()));
        }
        return routes;
    }

    private List<Route> applicationRoutes(WebGraphQlHandler handler, Map<String, @Nullable String> socketPaths) {
        SchemaInstaller installer = schemas.ofApplication();
        String path = boot.getHttp().getPath();
        String socketPath = boot.getWebsocket().getPath();
        if (installer.isShared() && installer.schema().operations().isEmpty()) {
            socketPaths.put(path, socketPath);
            return List.of();
        }
        if (socketPath == null && hasSubscription(installer)) {
            socketPath = path;
        }
        DeclaredHandlers declared = application.httpHandlers();
        WebHandler http = declared == null
                ? new HttpEndpoint(handler, endpoints)
                : exchange -> declared.handle(
                        exchange,
                        Accepted.by(exchange.getRequest().getHeaders()).json() != null,
                        endpoints.origins().of(exchange, Transport.GRAPHQL));
        List<Route> served = httpRoutes(path, http, application.bean(GraphQlSource.class));
        if (socketPath != null) {
            WebHandler socket = SocketEndpoint.ofApplication(handler, endpoints, application);
            served.add(route(HttpMethod.GET, socketPath, Route.Kind.UPGRADE, socket));
        }
        if (installer.schema().operations().isEmpty()) {
            return withdrawn(served);
        }
        socketPaths.put(prefix + path, socketPath == null ? null : prefix + socketPath);
        if (!prefix.isEmpty()) {
            // Clients of the application's own schema keep the address that they have.
            served.addAll(
                    installer.isShared()
                            ? served.stream().map(Route::unprefixed).toList()
                            : withdrawn(served));
        }
        return served;
    }

    private List<Route> httpRoutes(String path, WebHandler handler, GraphQlSource source) {
        List<Route> routes = new ArrayList<>();
        Stream.concat(endpoints.jsonMethods().stream(), endpoints.streamMethods().stream())
                .distinct()
                .forEach(method -> routes.add(route(method, path, Route.Kind.PLAIN, handler)));
        if (boot.getSchema().getPrinter().isEnabled()) {
            routes.add(route(HttpMethod.GET, path + "/schema", Route.Kind.PLAIN, SchemaPages.printed(source)));
        }
        return routes;
    }

    /** Covers Boot's routes, which exist only because Nexus builds its schema through Boot. */
    private static List<Route> withdrawn(List<Route> routes) {
        return routes.stream()
                .map(route -> new Route(route.method(), route.path(), route.kind(), WHERE, NOT_FOUND).unprefixed())
                .toList();
    }

    private static Route route(HttpMethod method, String path, Route.Kind kind, WebHandler handler) {
        return new Route(method, PathTemplate.parse(path), kind, WHERE, handler);
    }

    private static boolean hasSubscription(SchemaInstaller installer) {
        return installer.schema().operations().stream()
                .flatMap(operation -> operation.exposures().stream())
                .anyMatch(exposure ->
                        exposure instanceof Exposure.GraphQl field && field.root() == Exposure.Root.SUBSCRIPTION);
    }

    private void checkWiring(@Nullable WebGraphQlHandler handler) {
        WiringProblems problems = new WiringProblems();
        List<Operation> operations = schemas.ofApplication().schema().operations();
        if (!operations.isEmpty() && handler == null) {
            problems.add(
                    operations.get(0).where(),
                    "It is a GraphQL handler, but Boot's GraphQL auto-configuration is switched off.",
                    "Stop excluding GraphQlAutoConfiguration and GraphQlWebFluxAutoConfiguration or GraphQlWebMvcAutoConfiguration.");
        } else if (!operations.isEmpty() && !schemas.ofApplication().isInstalled()) {
            problems.add(
                    operations.get(0).where(),
                    "It cannot join the schema, because the application builds its own GraphQlSource.",
                    "Apply every GraphQlSourceBuilderCustomizer bean to that source's builder, or declare a customizer instead.");
        }
        for (SchemaInstaller module : schemas.ofModules()) {
            if (PathTemplate.parse(boot.getHttp().getPath())
                    .toString()
                    .equals(module.schema().path())) {
                problems.add(
                        module.schema().operations().get(0).where(),
                        "Its module's schema is at '%s', where the application's is."
                                .formatted(module.schema().path()),
                        "Give the module another graphqlPath, or none so that it joins the application's schema.");
            }
        }
        problems.throwIfAny();
    }
}
