package dev.nexus.server.internal;

import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.wiring.WiringProblems;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** What the application's own mappings serve. The routes are asked before them, and must not take their requests. */
public final class Neighbours {

    private final List<Controller> controllers;
    private final Set<PathPattern> patterns;

    /** Takes the controller methods, and the patterns of everything else. */
    public Neighbours(List<Controller> controllers, Set<PathPattern> others) {
        this.controllers = controllers;
        this.patterns = new LinkedHashSet<>(others);
        controllers.forEach(controller -> patterns.addAll(controller.patterns()));
    }

    /** Tells whether to ask a mapping about a contested request, which {@code fallback} would otherwise take. */
    public static boolean hasASay(Object mapping, @Nullable Route fallback) {
        // The last mapping serves static resources, for any path.
        boolean resources = mapping instanceof Ordered ordered && ordered.getOrder() == Ordered.LOWEST_PRECEDENCE - 1;
        boolean taken = fallback != null && fallback.kind() != Route.Kind.UPGRADE;
        return !resources && !(taken && mapping instanceof PageMapping);
    }

    /**
     * Notes a controller method that the route would hide. One with further conditions is given its requests instead.
     */
    void checkNoClash(Route route, WiringProblems problems) {
        for (Controller controller : controllers) {
            if (!controller.conditional()
                    && controller.serves(route)
                    && controller.patterns().stream()
                            .anyMatch(pattern ->
                                    shape(pattern).equals(route.path().shape()))) {
                problems.add(
                        route.where(),
                        "It has the route %s %s, and so has %s."
                                .formatted(route.method(), route.path(), controller.name()),
                        "Remove one of them, or give it another path.");
            }
        }
    }

    private static String shape(PathPattern pattern) {
        return pattern.getPatternString().replaceAll("\\{(\\*?)[^}:]*}", "{$1}");
    }

    /** Returns the patterns that may match the route's requests, and are at least as specific. */
    List<PathPattern> moreSpecificThan(Route route) {
        PathPattern own = PathPatternParser.defaultInstance.parse(route.path().toString());
        return patterns.stream()
                .filter(pattern -> overlaps(
                        route.path().segments(), StringUtils.tokenizeToStringArray(pattern.getPatternString(), "/")))
                .filter(pattern -> shape(pattern).equals(route.path().shape())
                        ? hasController(pattern, route)
                        : PathPattern.SPECIFICITY_COMPARATOR.compare(pattern, own) <= 0)
                .toList();
    }

    private boolean hasController(PathPattern pattern, Route route) {
        return controllers.stream()
                .anyMatch(controller -> controller.patterns().contains(pattern) && controller.serves(route));
    }

    private static boolean overlaps(List<String> own, String[] other) {
        for (int i = 0; i < Math.min(own.size(), other.length); i++) {
            if (PathTemplate.isRemainder(own.get(i)) || other[i].equals("**") || PathTemplate.isRemainder(other[i])) {
                return true;
            }
            if (!PathTemplate.isVariable(own.get(i))
                    && !other[i].matches(".*[{*?].*")
                    && !own.get(i).equals(other[i])) {
                return false;
            }
        }
        return own.size() == other.length || (other.length == own.size() + 1 && other[own.size()].contains("*"));
    }

    /**
     * One controller method.
     *
     * @param conditional whether it asks more of a request than its path and method
     */
    public record Controller(String name, Set<PathPattern> patterns, Set<RequestMethod> methods, boolean conditional) {

        private boolean serves(Route route) {
            return route.kind() == Route.Kind.PLAIN
                    && methods.stream().anyMatch(method -> method.asHttpMethod().equals(route.method()));
        }
    }
}
