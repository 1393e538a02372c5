package dev.nexus.server.internal;

import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.wiring.WiringProblems;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;
import org.springframework.web.util.pattern.PathPattern;

/** Finds a request's route by walking a tree of path segments, so that the number of routes does not matter. */
public final class RouteTable {

    private final Node root = new Node();
    private final List<Entry> entries = new ArrayList<>();

    RouteTable(List<Route> routes, Neighbours neighbours, WiringProblems problems) {
        for (Route route : routes) {
            Node node = root;
            for (String segment : route.path().segments()) {
                node = node.child(segment);
            }
            for (Entry other : node.entries) {
                if (other.route().method().equals(route.method())
                        && other.route().kind() == route.kind()) {
                    problems.add(
                            route.where(),
                            "It has the route %s %s, and so has %s."
                                    .formatted(
                                            route.method(),
                                            route.path(),
                                            other.route().where()),
                            "Give one of them another path.");
                }
            }
            neighbours.checkNoClash(route, problems);
            Entry entry = new Entry(
                    route, route.path().toString(), route.path().variables(), neighbours.moreSpecificThan(route));
            node.entries.add(entry);
            entries.add(entry);
        }
    }

    List<Route> routes() {
        return entries.stream().map(Entry::route).toList();
    }

    /** Returns null if no route has this path. Text is preferred to a variable, segment by segment. */
    @Nullable
    Match match(PathContainer path, HttpMethod method, Route.Kind wanted) {
        List<PathContainer.Element> elements = path.elements();
        Match match = new Match(method, wanted);
        search(root, elements, elements.size() == 1 ? 1 : 0, match);
        return match.entry != null || match.allowed != null ? match : null;
    }

    private static boolean search(Node node, List<PathContainer.Element> elements, int index, Match match) {
        if (index == elements.size()) {
            return match.choose(node.entries);
        }
        if (index + 1 == elements.size() || !(elements.get(index + 1) instanceof PathContainer.PathSegment segment)) {
            return false;
        }
        Node literal = node.literals.get(segment.valueToMatch());
        if (literal != null && search(literal, elements, index + 2, match)) {
            return true;
        }
        if (node.variable != null && search(node.variable, elements, index + 2, match)) {
            match.values.addFirst(text(segment));
            return true;
        }
        if (node.remainder != null && match.choose(node.remainder.entries)) {
            match.values.addFirst(elements.subList(index + 1, elements.size()).stream()
                    .map(RouteTable::text)
                    .collect(Collectors.joining()));
            return true;
        }
        return false;
    }

    /** Keeps what follows a semicolon, which Spring would take for matrix variables. */
    private static String text(PathContainer.Element element) {
        return StringUtils.uriDecode(element.value(), StandardCharsets.UTF_8);
    }

    /**
     * A route, with what a request needs of it worked out.
     *
     * @param rivals the application's own patterns that win over it where they match
     */
    public record Entry(Route route, String template, List<String> variables, List<PathPattern> rivals) {

        /**
         * Tells whether the application's mappings are to be asked first. A page may share its path with a socket or a
         * stream, which then only takes the requests that ask for it.
         */
        public boolean isContested(PathContainer path, Route.Kind wanted) {
            if (route.kind() != Route.Kind.PLAIN && route.kind() != wanted) {
                return true;
            }
            for (PathPattern rival : rivals) {
                if (rival.matches(path)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** The route for a request, or else the methods that its path has. */
    public static final class Match {

        private static final List<Route.Kind> FALLBACKS =
                List.of(Route.Kind.PLAIN, Route.Kind.EVENT_STREAM, Route.Kind.UPGRADE);

        private final HttpMethod method;
        private final Route.Kind wanted;
        private final Deque<String> values = new ArrayDeque<>(2);
        private @Nullable Entry entry;
        private @Nullable Set<HttpMethod> allowed;

        private Match(HttpMethod method, Route.Kind wanted) {
            this.method = method;
            this.wanted = wanted;
        }

        private boolean choose(List<Entry> candidates) {
            int best = Integer.MAX_VALUE;
            for (Entry candidate : candidates) {
                int rank = rank(candidate.route());
                if (rank < best) {
                    best = rank;
                    entry = candidate;
                }
            }
            if (entry == null) {
                candidates.forEach(candidate -> allow(candidate.route()));
            }
            return entry != null;
        }

        private int rank(Route route) {
            if (route.method().equals(method)) {
                return route.kind() == wanted ? 0 : FALLBACKS.indexOf(route.kind()) + 1;
            }
            return method.equals(HttpMethod.HEAD) && answersHead(route)
                    ? Route.Kind.values().length
                    : Integer.MAX_VALUE;
        }

        private static boolean answersHead(Route route) {
            return route.method().equals(HttpMethod.GET) && route.kind() == Route.Kind.PLAIN;
        }

        private void allow(Route route) {
            allowed = allowed == null ? new LinkedHashSet<>() : allowed;
            allowed.add(route.method());
            if (answersHead(route)) {
                allowed.add(HttpMethod.HEAD);
            }
        }

        public @Nullable Entry entry() {
            return entry;
        }

        public Set<HttpMethod> allowed() {
            return allowed == null ? Set.of() : allowed;
        }

        public Map<String, String> variables() {
            if (entry == null || values.isEmpty()) {
                return Map.of();
            }
            Map<String, String> variables = new LinkedHashMap<>(4);
            Iterator<String> value = values.iterator();
            entry.variables().forEach(name -> variables.put(name, value.next()));
            return variables;
        }
    }

    private static final class Node {

        private final Map<String, Node> literals = new HashMap<>();
        private final List<Entry> entries = new ArrayList<>();
        private @Nullable Node variable;
        private @Nullable Node remainder;

        Node child(String segment) {
            if (PathTemplate.isRemainder(segment)) {
                remainder = remainder == null ? new Node() : remainder;
                return remainder;
            }
            if (PathTemplate.isVariable(segment)) {
                variable = variable == null ? new Node() : variable;
                return variable;
            }
            return literals.computeIfAbsent(segment, text -> new Node());
        }
    }
}
