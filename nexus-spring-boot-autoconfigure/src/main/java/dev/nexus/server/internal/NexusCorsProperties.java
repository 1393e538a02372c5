package dev.nexus.server.internal;

import dev.nexus.core.wiring.WiringProblems;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.web.cors.CorsConfiguration;

/**
 * CORS for every Nexus route. It is off until an origin or a pattern is set.
 *
 * @param allowedOrigins Origins whose pages may call, or * for any.
 * @param allowedOriginPatterns Patterns of origins whose pages may call, such as https://*.example.com.
 * @param allowedMethods HTTP methods that they may use, or * for any.
 * @param allowedHeaders Request headers that they may send, or * for any.
 * @param exposedHeaders Response headers that they may read.
 * @param allowCredentials Whether they may send cookies. These origins are then trusted like the application's own.
 * @param maxAge How long a browser may keep the answer to a preflight request.
 */
@ConfigurationProperties("nexus.cors")
public record NexusCorsProperties(
        @DefaultValue List<String> allowedOrigins,
        @DefaultValue List<String> allowedOriginPatterns,
        @DefaultValue("*") List<String> allowedMethods,
        @DefaultValue("*") List<String> allowedHeaders,

        @DefaultValue({"Location", "Retry-After", "WWW-Authenticate"})
        List<String> exposedHeaders,

        @DefaultValue("false") boolean allowCredentials,

        @DefaultValue("30m") @DurationUnit(ChronoUnit.SECONDS)
        Duration maxAge) {

    /** Matches a pattern that has no host name left once its wildcards are taken out, or only a top-level domain. */
    private static final Pattern ANY_SITE =
            Pattern.compile("([a-z*]+://)?(\\*|\\*\\.(?!localhost)[^.:]+)(:.*)?/?", Pattern.CASE_INSENSITIVE);

    /** Returns null if CORS is off. */
    public @Nullable CorsConfiguration toConfiguration() {
        if (allowedOrigins.isEmpty() && allowedOriginPatterns.isEmpty()) {
            return null;
        }
        CorsConfiguration cors = new CorsConfiguration();
        cors.setAllowedOrigins(allowedOrigins);
        cors.setAllowedOriginPatterns(allowedOriginPatterns);
        cors.setAllowedMethods(allowedMethods.stream()
                .map(method -> method.toUpperCase(Locale.ROOT))
                .toList());
        cors.setAllowedHeaders(allowedHeaders);
        cors.setExposedHeaders(exposedHeaders);
        cors.setAllowCredentials(allowCredentials ? Boolean.TRUE : null);
        cors.setMaxAge(maxAge);
        return cors;
    }

    void check(WiringProblems problems) {
        Stream.concat(allowedOrigins.stream(), allowedOriginPatterns.stream())
                .filter(origin -> allowCredentials
                        && (origin.strip().equals("null")
                                || ANY_SITE.matcher(origin.strip()).matches()))
                .forEach(origin -> problems.add(
                        "nexus.cors",
                        "The origin '" + origin
                                + "' with allow-credentials would let any site act as a signed-in user.",
                        "List the origins that you trust, or switch nexus.cors.allow-credentials off."));
        allowedOrigins.stream()
                .filter(origin -> origin.contains("*") && !origin.strip().equals("*"))
                .forEach(origin -> problems.add(
                        "nexus.cors.allowed-origins",
                        "'" + origin + "' is a pattern, and would match no origin.",
                        "Move it to nexus.cors.allowed-origin-patterns."));
    }
}
