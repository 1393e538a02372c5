package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.AppModule;
import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.deploy.internal.manifest.DeployManifest.Route;
import dev.nexus.graphql.internal.GraphQlPath;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;

/** The paths that an ingress must send to one unit. */
final class UnitRoutes {

    private final UnitView view;
    private final String prefix;
    private final Set<Route> routes = new TreeSet<>(Comparator.comparing(Route::path)
            .thenComparing(Route::method)
            .thenComparing(Route::transport)
            .thenComparing(route -> route.operation() + " " + route.module()));

    private UnitRoutes(UnitView view) {
        this.view = view;
        this.prefix = view.setting("nexus.server.route-prefix", "");
    }

    static List<Route> of(UnitView view) {
        UnitRoutes all = new UnitRoutes(view);
        view.catalog().exposed(Exposure.class).stream()
                .filter(found -> view.runs(found.operation().service().beanName()))
                .forEach(found -> all.addHandler(found.operation(), found.exposure()));
        view.catalog().events().stream()
                .filter(event -> view.runs(event.service().beanName()))
                .forEach(event -> all.addSocket(event.path(), event.service()));
        view.placement().beans().beans().stream()
                .filter(bean -> view.runs(bean.name())
                        && AnnotatedElementUtils.hasAnnotation(bean.beanClass(), Controller.class))
                .forEach(all::addController);
        all.addFrontend();
        return List.copyOf(all.routes);
    }

    private void addHandler(Operation operation, Exposure exposure) {
        AppModule module = operation.service().module();
        exposure.visit(
                rest -> addHttp("rest", rest, operation),
                sse -> addHttp("sse", sse, operation),
                field -> addGraphQl(module.graphqlPath(), module.name(), field.name()),
                computed -> {},
                socket -> addSocket(socket.path(), operation.service()),
                grpc -> {},
                subscriber -> {});
    }

    private void addHttp(String transport, Exposure.Http http, Operation operation) {
        String path = view.path(prefix, http.path().toString());
        routes.add(new Route(
                transport, http.method().name(), path, operation.module().name(), operation.id()));
    }

    private void addGraphQl(@Nullable String ownPath, String module, @Nullable String field) {
        String path = ownPath != null ? ownPath : GraphQlPath.of(view.settings());
        routes.add(new Route("graphql", "POST", view.path(prefix, path), module, field));
        String socket = view.setting("spring.graphql.websocket.path", "");
        if (ownPath == null && !socket.isBlank()) {
            routes.add(new Route("websocket", "GET", view.path(prefix, socket), module, null));
        }
    }

    private void addSocket(String path, AppService service) {
        routes.add(new Route(
                "websocket", "GET", view.path(prefix, path), service.module().name(), null));
    }

    private void addController(DefinedBean bean) {
        String module = view.moduleOf(bean.name());
        RequestMapping outer = AnnotatedElementUtils.findMergedAnnotation(bean.beanClass(), RequestMapping.class);
        for (Method method : bean.methods()) {
            if (AnnotatedElementUtils.hasAnnotation(method, SchemaMapping.class)) {
                addGraphQl(null, module, null);
            }
            RequestMapping inner = AnnotatedElementUtils.findMergedAnnotation(method, RequestMapping.class);
            if (inner == null) {
                continue;
            }
            List<String> verbs = Stream.concat(Stream.ofNullable(outer), Stream.of(inner))
                    .flatMap(mapping -> Stream.of(mapping.method()))
                    .map(RequestMethod::name)
                    .toList();
            List<String> paths = paths(outer)
                    .flatMap(start ->
                            paths(inner).map(end -> view.path(view.unit().prefix(), start, end)))
                    .toList();
            for (String verb : verbs.isEmpty() ? List.of("*") : verbs) {
                paths.forEach(path -> routes.add(new Route("controller", verb, path, module, null)));
            }
        }
    }

    private Stream<String> paths(@Nullable RequestMapping mapping) {
        return mapping == null || mapping.path().length == 0
                ? Stream.of("")
                : Stream.of(mapping.path()).map(view.settings()::resolvePlaceholders);
    }

    private void addFrontend() {
        List<String> units = Binder.get(view.settings())
                .bind("nexus.frontend.deployments", Bindable.listOf(String.class))
                .orElseGet(List::of);
        if (!view.setting("nexus.frontend.location", "").isBlank()
                && (units.isEmpty() || view.placement().file().isAmong(units, "nexus.frontend.deployments"))) {
            String path = view.path(view.unit().prefix(), view.setting("nexus.frontend.path", ""), "**");
            routes.add(new Route("frontend", "GET", path, null, null));
        }
    }
}
