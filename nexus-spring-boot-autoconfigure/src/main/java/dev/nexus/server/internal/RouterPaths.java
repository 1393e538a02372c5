package dev.nexus.server.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** Gathers the path patterns of a router function, as a host walks its routes. */
public final class RouterPaths {

    private final Deque<List<String>> prefixes = new ArrayDeque<>(List.of(List.of("")));
    private final List<PathPattern> patterns = new ArrayList<>();

    /** Takes the paths that a nesting predicate names. */
    public void enter(List<String> paths) {
        prefixes.push(joined(paths));
    }

    public void leave() {
        prefixes.pop();
    }

    /** Takes the paths that a route's predicate names. */
    public void route(List<String> paths) {
        for (String path : joined(paths)) {
            try {
                patterns.add(PathPatternParser.defaultInstance.parse(path));
            } catch (PatternParseException unjoinable) {
                // Nesting allows what one pattern does not, such as one variable's name twice.
                patterns.add(PathPatternParser.defaultInstance.parse(
                        path.replaceAll("\\{[^/]*}", "*").replace("**/", "")));
            }
        }
    }

    private List<String> joined(List<String> paths) {
        return paths.isEmpty()
                ? prefixes.element()
                : prefixes.element().stream()
                        .flatMap(prefix -> paths.stream().map(path -> (prefix + path).replace("//", "/")))
                        .toList();
    }

    public List<PathPattern> patterns() {
        return patterns;
    }
}
