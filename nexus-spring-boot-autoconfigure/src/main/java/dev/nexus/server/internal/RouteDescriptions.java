package dev.nexus.server.internal;

import java.util.List;
import org.springframework.boot.actuate.web.mappings.MappingDescriptionProvider;
import org.springframework.context.ApplicationContext;

/** Lists the route table in Actuator's {@code mappings} endpoint. */
final class RouteDescriptions implements MappingDescriptionProvider {

    @Override
    public String getMappingName() {
        return "nexus";
    }

    @Override
    public List<Description> describeMappings(ApplicationContext context) {
        return context.getBeansOfType(Routes.class).values().stream()
                .flatMap(routes -> routes.all().stream())
                .map(route -> new Description(route.method() + " " + route.path(), route.kind(), route.where()))
                .toList();
    }

    record Description(String predicate, Route.Kind kind, String handler) {}
}
