package dev.nexus.core.catalog;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A path whose segments are literal text, a variable such as {@code {id}}, or at the end {@code {*rest}}.
 *
 * @param segments the parts between slashes, with each variable in braces
 */
public record PathTemplate(List<String> segments) {

    private static final Pattern VARIABLE = Pattern.compile("\\{\\*?[\\p{L}_][\\p{L}\\p{N}_-]*}");
    private static final Pattern LITERAL = Pattern.compile("[^{}*?#%;\\s]+");

    /**
     * Reads a path, accepting {@code :id} for {@code {id}}. Doubled, leading and trailing slashes make no difference.
     *
     * @throws IllegalArgumentException with a sentence that says what is wrong
     */
    public static PathTemplate parse(String path) {
        PathTemplate template = new PathTemplate(Stream.of(path.strip().split("/"))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> segment.startsWith(":") ? "{" + segment.substring(1) + "}" : segment)
                .toList());
        for (int i = 0; i < template.segments.size(); i++) {
            String segment = template.segments.get(i);
            if (!VARIABLE.matcher(segment).matches()
                    && !LITERAL.matcher(segment).matches()) {
                throw new IllegalArgumentException(
                        "The segment '%s' of the path '%s' is neither plain text nor one variable."
                                .formatted(segment, path));
            }
            if (isRemainder(segment) && i < template.segments.size() - 1) {
                throw new IllegalArgumentException("The path '%s' goes on after %s.".formatted(path, segment));
            }
        }
        if (Set.copyOf(template.variables()).size() < template.variables().size()) {
            throw new IllegalArgumentException("The path '%s' uses one variable twice.".formatted(path));
        }
        return template;
    }

    public static boolean isVariable(String segment) {
        return segment.startsWith("{");
    }

    /** Tells whether the segment is a variable that takes the rest of the path. */
    public static boolean isRemainder(String segment) {
        return segment.startsWith("{*");
    }

    public static String variableName(String segment) {
        return segment.substring(isRemainder(segment) ? 2 : 1, segment.length() - 1);
    }

    public List<String> variables() {
        return segments.stream()
                .filter(PathTemplate::isVariable)
                .map(PathTemplate::variableName)
                .toList();
    }

    /** Returns this path below a prefix, which may be empty. */
    public PathTemplate under(String prefix) {
        return parse(prefix + this);
    }

    /** Returns the path without the names of its variables. Two paths of one shape match the same requests. */
    public String shape() {
        return toString().replaceAll("\\{(\\*?)[^}]*}", "{$1}");
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments);
    }
}
