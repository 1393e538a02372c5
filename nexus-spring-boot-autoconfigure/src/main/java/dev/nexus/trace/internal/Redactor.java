package dev.nexus.trace.internal;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** Makes text fit to keep: of bounded length, and with neither known secrets nor what looks like a credential. */
public final class Redactor {

    /** For text that belongs to no request. */
    public static final Redactor PATTERNS = new Redactor(List.of());

    private static final String MASK = "[redacted]";
    private static final int MAX_TEXT = 1000;
    private static final int MAX_CAUSES = 5;
    private static final int MAX_FRAMES = 30;

    private static final List<String> SECRET_NAMES = List.of(
            "password",
            "passwd",
            "passphrase",
            "pwd",
            "secret",
            "token",
            "credential",
            "credentials",
            "authorization",
            "cookie",
            "apikey",
            "api-key",
            "api_key",
            "api.key",
            "accesskey",
            "secretkey",
            "privatekey",
            "sessionid",
            "session-id",
            "session_id",
            "signature");

    private static final Pattern SCHEME =
            Pattern.compile("\\b((?i:Bearer) +|Basic +(?![a-z]+\\b))[\\w.~+/=-]{6,}|\\beyJ[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    private static final Pattern ASSIGNED = Pattern.compile("(?i)((?:"
            + String.join("|", SECRET_NAMES).replace(".", "\\.")
            + ")[\"']?\\s*[=:]\\s*)(?!\\[redacted])(?:\"[^\"]*\"?|'[^']*'?|[^\\s,;&)\\]}]+)");
    private static final Pattern USER_INFO = Pattern.compile("(://[^/\\s:@]*:)[^/\\s@]+(?=@)");

    private final List<String> secrets;

    public Redactor(Collection<String> secrets) {
        this.secrets = secrets.isEmpty()
                ? List.of()
                : secrets.stream()
                        .flatMap(secret -> Stream.of(secret, UriUtils.encode(secret, StandardCharsets.UTF_8)))
                        .distinct()
                        .sorted(Comparator.comparingInt(String::length).reversed())
                        .toList();
    }

    /** Tells whether a header, parameter or attribute of this name holds a credential. */
    public static boolean isSecretName(String name) {
        for (String ending : SECRET_NAMES) {
            if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
                return true;
            }
        }
        return false;
    }

    /** Cleans a named value. A URL loses its query, where anything may be a key. */
    public String attribute(String name, String value) {
        if (isSecretName(name)) {
            return MASK;
        }
        int query = value.indexOf('?');
        return clean(query >= 0 && (name.contains("url") || name.contains("uri")) ? value.substring(0, query) : value);
    }

    public Map<String, String> attributes(Map<String, ?> values) {
        Map<String, String> cleaned = new LinkedHashMap<>();
        values.forEach((name, value) -> cleaned.put(name, attribute(name, String.valueOf(value))));
        return cleaned;
    }

    public String clean(String text) {
        String cleaned = text;
        for (String secret : secrets) {
            cleaned = cleaned.replace(secret, MASK);
        }
        // The margin lets the patterns see the whole of a credential that the cut runs through.
        cleaned = cleaned.substring(0, Math.min(cleaned.length(), 4 * MAX_TEXT));
        if (cleaned.indexOf(' ') >= 0 || cleaned.contains("eyJ")) {
            cleaned = SCHEME.matcher(cleaned).replaceAll(MASK);
        }
        if (cleaned.indexOf('=') >= 0 || cleaned.indexOf(':') >= 0) {
            cleaned = ASSIGNED.matcher(cleaned).replaceAll("$1" + MASK);
            cleaned = USER_INFO.matcher(cleaned).replaceAll("$1" + MASK);
        }
        return cleaned.length() > MAX_TEXT ? cleaned.substring(0, MAX_TEXT) + "…" : cleaned;
    }

    public @Nullable String cleanIfPresent(@Nullable String text) {
        return text == null ? null : clean(text);
    }

    /** Returns the top frames of an exception and of its first causes. */
    public String stack(Throwable error) {
        StringBuilder stack = new StringBuilder();
        Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .forEach(cause -> {
                    stack.append(stack.isEmpty() ? "" : "\nCaused by: ").append(clean(cause.toString()));
                    StackTraceElement[] frames = cause.getStackTrace();
                    Stream.of(frames)
                            .limit(MAX_FRAMES)
                            .forEach(frame -> stack.append("\n\tat ").append(frame));
                    if (frames.length > MAX_FRAMES) {
                        stack.append("\n\t... ")
                                .append(frames.length - MAX_FRAMES)
                                .append(" more");
                    }
                });
        return stack.toString();
    }
}
