package dev.nexus.server.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.RequestPredicate;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;
import reactor.core.publisher.Mono;

/** Lists the path patterns of a router function, from the description that its predicates give of themselves. */
final class RouterPatterns implements RouterFunctions.Visitor {

    private static final Pattern PATH = Pattern.compile("(?<![^\\s(!])/[^\\s)]*");

    private final Deque<String> prefixes = new ArrayDeque<>(List.of(""));
    private final List<PathPattern> patterns = new ArrayList<>();

    static List<PathPattern> of(RouterFunction<?> router) {
        RouterPatterns visitor = new RouterPatterns();
        router.accept(visitor);
        return visitor.patterns;
    }

    private static List<String> paths(RequestPredicate predicate) {
        List<String> paths = PATH.matcher(predicate.toString())
                .results()
                .map(MatchResult::group)
                .toList();
        return paths.isEmpty() ? List.of("") : paths;
    }

    @Override
    public void startNested(RequestPredicate predicate) {
        prefixes.push(prefixes.element() + paths(predicate).get(0));
    }

    @Override
    public void endNested(RequestPredicate predicate) {
        prefixes.pop();
    }

    @Override
    public void route(RequestPredicate predicate, HandlerFunction<?> handler) {
        for (String path : paths(predicate)) {
            try {
                patterns.add(PathPatternParser.defaultInstance.parse(prefixes.element() + path));
            } catch (PatternParseException notAPath) {
                // An application's own predicate may describe itself in any way.
            }
        }
    }

    @Override
    public void resources(Function<ServerRequest, Mono<Resource>> lookup) {}

    @Override
    public void attributes(Map<String, Object> attributes) {}

    @Override
    public void unknown(RouterFunction<?> router) {}
}
