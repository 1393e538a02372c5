package dev.nexus.ws;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.pipeline.Pipelines;
import dev.nexus.server.internal.Route;
import dev.nexus.server.internal.RouteSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.springframework.http.HttpMethod;
import org.springframework.web.server.WebHandler;

/** Gives each declared socket path its upgrade route. */
final class SocketRoutes implements RouteSource {

    private final Catalog catalog;
    private final Audiences audiences;
    private final Pipelines pipelines;
    private final BiFunction<Audience, Map<String, OperationPipeline>, WebHandler> upgrades;

    SocketRoutes(
            Catalog catalog,
            Audiences audiences,
            Pipelines pipelines,
            BiFunction<Audience, Map<String, OperationPipeline>, WebHandler> upgrades) {
        this.catalog = catalog;
        this.audiences = audiences;
        this.pipelines = pipelines;
        this.upgrades = upgrades;
    }

    @Override
    public List<Route> routes() {
        return audiences.all().stream().map(this::route).toList();
    }

    private Route route(Audience audience) {
        Map<String, OperationPipeline> handlers = new HashMap<>();
        Set<String> declarations = new TreeSet<>();
        for (Catalog.Exposed<Exposure.Socket> handler : catalog.exposed(Exposure.Socket.class)) {
            if (handler.exposure().path().equals(audience.path())) {
                handlers.put(handler.exposure().type(), pipelines.of(handler.operation()));
                declarations.add(handler.operation().where());
            }
        }
        catalog.events().stream()
                .filter(event -> event.path().equals(audience.path()))
                .forEach(event -> declarations.add(event.where()));
        return new Route(
                HttpMethod.GET,
                PathTemplate.parse(audience.path()),
                Route.Kind.UPGRADE,
                String.join(", ", declarations),
                upgrades.apply(audience, Map.copyOf(handlers)));
    }
}
