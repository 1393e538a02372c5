package dev.nexus.host.servlet;

import dev.nexus.server.internal.RouterPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.util.pattern.PathPattern;

/** Lists the path patterns of a router function. */
final class RouterPatterns implements RouterFunctions.Visitor, RequestPredicates.Visitor {

    private final RouterPaths found = new RouterPaths();
    private final List<String> named = new ArrayList<>();

    static List<PathPattern> of(RouterFunction<?> router) {
        RouterPatterns visitor = new RouterPatterns();
        router.accept(visitor);
        return visitor.found.patterns();
    }

    private List<String> paths(RequestPredicate predicate) {
        named.clear();
        predicate.accept(this);
        return List.copyOf(named);
    }

    @Override
    public void startNested(RequestPredicate predicate) {
        found.enter(paths(predicate));
    }

    @Override
    public void endNested(RequestPredicate predicate) {
        found.leave();
    }

    @Override
    public void route(RequestPredicate predicate, HandlerFunction<?> handler) {
        found.route(paths(predicate));
    }

    @Override
    public void path(String pattern) {
        named.add(pattern);
    }

    @Override
    public void resources(Function<ServerRequest, Optional<Resource>> lookup) {}

    @Override
    public void attributes(Map<String, Object> attributes) {}

    @Override
    public void unknown(RouterFunction<?> router) {}

    @Override
    public void unknown(RequestPredicate predicate) {}

    @Override
    public void method(Set<HttpMethod> methods) {}

    @Override
    @SuppressWarnings("removal")
    public void pathExtension(String extension) {}

    @Override
    public void header(String name, String value) {}

    @Override
    public void param(String name, String value) {}

    @Override
    public void version(String version) {}

    @Override
    public void startAnd() {}

    @Override
    public void and() {}

    @Override
    public void endAnd() {}

    @Override
    public void startOr() {}

    @Override
    public void or() {}

    @Override
    public void endOr() {}

    @Override
    public void startNegate() {}

    @Override
    public void endNegate() {}
}
