package dev.nexus.auth;

import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.server.internal.RequestCredentials;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;

/**
 * Finds the token among credentials: one that a peer passed on, then by the application's extractors, then by place.
 */
record TokenSearch(List<TokenExtractor> extractors, List<TokenPlace> places) {

    @Nullable
    String find(Credentials credentials, boolean cookiesCount) {
        String forwarded = credentials.forwardedToken();
        if (StringUtils.hasText(forwarded)) {
            return forwarded;
        }
        String extracted = extractors.isEmpty() ? null : extract(credentials, cookiesCount);
        if (extracted != null) {
            return extracted;
        }
        for (TokenPlace place : places) {
            String token = place.read(credentials, cookiesCount);
            if (StringUtils.hasText(token)) {
                return token.strip();
            }
        }
        return null;
    }

    private @Nullable String extract(Credentials credentials, boolean cookiesCount) {
        ServerHttpRequest whole = RequestCredentials.asExchange(credentials).getRequest();
        ServerHttpRequest shown = cookiesCount ? whole : ForeignRequests.withoutCookies(whole);
        for (TokenExtractor extractor : extractors) {
            String token = FatalErrors.<@Nullable String>call(() -> extractor.extract(shown));
            if (StringUtils.hasText(token)) {
                return token.strip();
            }
        }
        return null;
    }
}
