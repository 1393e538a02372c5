package dev.nexus.server.internal;

import dev.nexus.core.wiring.WiringProblems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** All routes, for a host to serve behind the application's filters and ahead of its other mappings. */
public final class Routes {

    /** Before Actuator's mappings at -100, so that a request for a route does no other lookup. */
    public static final int ORDER = -200;

    /** Before any route with a wildcard could take one of the {@link ReservedPaths}. */
    public static final int RESERVED_ORDER = -300;

    private final BeanFactory beans;
    private final String prefix;
    private final NexusCorsProperties cors;
    private final ProblemResponses problems;
    private RouteTable table = new RouteTable(List.of(), new Neighbours(List.of(), Set.of()), new WiringProblems());

    Routes(BeanFactory beans, NexusServerProperties properties, NexusCorsProperties cors, ProblemResponses problems) {
        this.beans = beans;
        this.prefix = properties.routePrefix();
        this.cors = cors;
        this.problems = problems;
    }

    /** Gathers the routes, once all singletons exist, and refuses those that clash. */
    public void mount(Neighbours neighbours) {
        List<Route> routes = beans.getBeanProvider(RouteSource.class)
                .orderedStream()
                .flatMap(source -> source.routes().stream())
                .map(route -> route.under(prefix))
                .toList();
        WiringProblems wiring = new WiringProblems();
        table = new RouteTable(routes, neighbours, wiring);
        wiring.throwIfAny();
    }

    public List<Route> all() {
        return table.routes();
    }

    /** Returns null if no route has this path. */
    public RouteTable.@Nullable Match match(PathContainer path, HttpMethod method, Route.Kind wanted) {
        return table.match(path, method, wanted);
    }

    /** Returns the CORS rules by pattern. The application's own rule for a path comes before {@code nexus.cors}. */
    public Map<String, CorsConfiguration> corsRules(Map<String, CorsConfiguration> application) {
        Map<String, CorsConfiguration> rules = new LinkedHashMap<>(application);
        CorsConfiguration general = cors.toConfiguration();
        if (general != null) {
            rules.putIfAbsent("/**", general);
        }
        return rules;
    }

    /** Answers for a path that is served only under other methods. */
    public WebHandler otherMethods(Set<HttpMethod> allowed) {
        return exchange -> {
            HttpMethod method = exchange.getRequest().getMethod();
            if (!method.equals(HttpMethod.OPTIONS)) {
                return problems.write(exchange, new MethodNotAllowedException(method, allowed));
            }
            allowed.add(HttpMethod.OPTIONS);
            exchange.getResponse().getHeaders().setAllow(allowed);
            return Mono.empty();
        };
    }
}
