package dev.nexus.client.internal.openapi;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Respells a Java pattern for the whole text in JSON Schema's dialect: unanchored ECMAScript in Unicode mode. */
final class EcmaPattern {

    private static final Pattern TOKEN = Pattern.compile(
            "\\\\[pP]\\{\\w+}|\\\\u\\p{XDigit}{4}|\\\\x\\p{XDigit}{2}|\\\\.|\\(\\?(?:[:=!]|<[=!]|<\\w+>)?|\\{\\d+(?:,\\d*)?}|.",
            Pattern.DOTALL);
    private static final Pattern SHARED_ESCAPE = Pattern.compile(
            "\\\\(?:[dDwWsSbBtnrf1-9^$\\\\.*+?()\\[\\]{}|/]|u.{4}|x.{2}|[pP]\\{(?:[LMNPSZC][a-z]?|ASCII)})");
    private static final Pattern QUANTIFIER = Pattern.compile("[*+?]|\\{.+}");
    private static final Map<String, String> POSIX = Map.of(
            "\\p{Lower}", "a-z",
            "\\p{Upper}", "A-Z",
            "\\p{Alpha}", "A-Za-z",
            "\\p{Digit}", "0-9",
            "\\p{Alnum}", "A-Za-z0-9",
            "\\p{XDigit}", "0-9A-Fa-f");

    private boolean inClass;
    private String previous = "";

    private EcmaPattern() {}

    /** Returns nothing for syntax that only Java has, since a wrong pattern would refuse good input. */
    static Optional<String> of(String java) {
        EcmaPattern state = new EcmaPattern();
        StringBuilder ecma = new StringBuilder("^(?:");
        for (Matcher tokens = TOKEN.matcher(java); tokens.find(); ) {
            String token = tokens.group();
            String spelled = token.startsWith("\\")
                    ? state.escape(token)
                    : state.inClass ? state.inside(token) : state.outside(token);
            if (spelled == null) {
                return Optional.empty();
            }
            ecma.append(spelled);
            state.previous = token.equals("^") && state.previous.equals("[") ? "[" : token;
        }
        return Optional.of(ecma.append(")$").toString());
    }

    private @Nullable String escape(String token) {
        String range = POSIX.get(token);
        if (range != null) {
            return inClass ? range : "[" + range + "]";
        }
        if (SHARED_ESCAPE.matcher(token).matches() || (inClass && token.equals("\\-"))) {
            return token;
        }
        return Character.isLetterOrDigit(token.charAt(Math.min(1, token.length() - 1))) ? null : token.substring(1);
    }

    private @Nullable String inside(String token) {
        if (token.equals("[") || (token.equals("&") && previous.equals("&"))) {
            return null;
        }
        if (token.equals("]") && !previous.equals("[")) {
            inClass = false;
            return token;
        }
        // After a class such as \w, Java reads a dash as itself, and ECMAScript as a broken range.
        boolean literalDash = token.equals("-") && previous.matches("\\\\(?:[dDwWsS]|[pP].+)");
        return literalDash || token.equals("]") ? "\\" + token : token;
    }

    private @Nullable String outside(String token) {
        if (token.equals("(?")
                || (token.equals("+") && QUANTIFIER.matcher(previous).matches())) {
            return null;
        }
        inClass = token.equals("[");
        return token.equals("]") || token.equals("}") ? "\\" + token : token;
    }
}
