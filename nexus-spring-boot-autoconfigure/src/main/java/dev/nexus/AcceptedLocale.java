package dev.nexus;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Reads {@code Accept-Language} as Spring's default locale resolver does. */
final class AcceptedLocale {

    private AcceptedLocale() {}

    static Locale of(@Nullable String header) {
        if (header == null) {
            return Locale.getDefault();
        }
        HttpHeaders headers = new HttpHeaders();
        headers.set(HttpHeaders.ACCEPT_LANGUAGE, header);
        try {
            return headers.getAcceptLanguageAsLocales().stream().findFirst().orElseGet(Locale::getDefault);
        } catch (IllegalArgumentException malformed) {
            return Locale.getDefault();
        }
    }
}
