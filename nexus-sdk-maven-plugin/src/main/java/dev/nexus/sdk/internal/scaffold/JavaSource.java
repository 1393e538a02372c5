package dev.nexus.sdk.internal.scaffold;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finishes generated Java. Templates import whatever they might need, and the imports that a file does not use are
 * dropped. Where a user's type has the name of a library's, the library's is written in full.
 */
final class JavaSource {

    /** Stands before each mention of a user's type, until the source is finished. */
    static final String OWN = "\u00A7";

    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+\\.(\\w+));\n");
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"|//.*|/\\*(?s:.*?)\\*/|(?<![\\w." + OWN + "])(\\w+)");

    /** A type annotation must follow the package, as in {@code java.util.@Nullable List}. */
    private static final Pattern NULLABLE_BEFORE_PACKAGE = Pattern.compile("(@[\\w.]*Nullable )((?:[a-z]+\\.)+)");

    private JavaSource() {}

    /** Takes the simple names of the user's types in the file's package. */
    static String finish(String source, Set<String> ownTypes) {
        Map<String, String> imports = IMPORT.matcher(source)
                .results()
                .collect(Collectors.toMap(found -> found.group(2), found -> found.group(1)));
        Set<String> used = new HashSet<>();
        String qualified = TOKEN.matcher(source).replaceAll(token -> {
            String word = token.group(1);
            if (word != null && ownTypes.contains(word)) {
                return imports.getOrDefault(word, "java.lang." + word);
            }
            used.add(word);
            return "$0";
        });
        return IMPORT.matcher(NULLABLE_BEFORE_PACKAGE.matcher(qualified).replaceAll("$2$1"))
                .replaceAll(found -> used.contains(found.group(2)) ? "$0" : "")
                .replace(OWN, "")
                .replaceAll("\n{3,}", "\n\n");
    }

    /** Joins arguments, and goes on to a new line with this indent where one would get too long. */
    static String arguments(List<String> arguments, int indent) {
        StringBuilder joined = new StringBuilder();
        for (String argument : arguments) {
            if (!joined.isEmpty()) {
                boolean full = joined.length() - joined.lastIndexOf("\n") + argument.length() > 64;
                joined.append(full ? ",\n" + " ".repeat(indent) : ", ");
            }
            joined.append(argument);
        }
        return joined.toString();
    }
}
