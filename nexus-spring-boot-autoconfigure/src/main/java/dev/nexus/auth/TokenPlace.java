package dev.nexus.auth;

import dev.nexus.core.pipeline.Credentials;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * One entry of {@code nexus.auth.extractors}.
 *
 * @param name the cookie's or the header's
 */
record TokenPlace(Kind kind, String name) {

    private static final Pattern ENTRY = Pattern.compile("(?i)bearer|(cookie|apikey)\\s*:\\s*([\\w!#$%&'*+.^`|~-]+)");

    /** Returns null if the text is not an entry. */
    static @Nullable TokenPlace parse(String text) {
        Matcher entry = ENTRY.matcher(text.strip());
        if (!entry.matches()) {
            return null;
        }
        return entry.group(1) == null
                ? new TokenPlace(Kind.BEARER, HttpHeaders.AUTHORIZATION)
                : new TokenPlace(Kind.valueOf(entry.group(1).toUpperCase(Locale.ROOT)), entry.group(2));
    }

    static @Nullable String bearer(HttpHeaders headers) {
        String value = headers.getFirst(HttpHeaders.AUTHORIZATION);
        return value != null && value.regionMatches(true, 0, "Bearer ", 0, 7) ? value.substring(7) : null;
    }

    @Nullable
    String read(Credentials credentials, boolean cookiesCount) {
        return switch (kind) {
            case BEARER -> bearer(credentials.headers());
            case COOKIE -> cookiesCount ? credentials.cookie(name) : null;
            case APIKEY ->
                cookiesCount || !name.equalsIgnoreCase(HttpHeaders.COOKIE)
                        ? credentials.headers().getFirst(name)
                        : null;
        };
    }

    enum Kind {
        BEARER,
        COOKIE,
        APIKEY
    }
}
