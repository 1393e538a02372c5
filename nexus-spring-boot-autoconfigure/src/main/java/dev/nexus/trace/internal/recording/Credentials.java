package dev.nexus.trace.internal.recording;

import dev.nexus.auth.TokenExtractor;
import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.FailedCall;
import dev.nexus.trace.internal.Redactor;
import io.micrometer.observation.Observation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;

/** Finds the credentials that a caller sent, so that they can be struck from whatever quotes them. */
final class Credentials {

    /** Striking out a shorter text would garble ordinary words. */
    private static final int MIN_LENGTH = 6;

    private static final int MAX_SECRETS = 64;

    private final Set<String> keyHeaders = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final ObjectProvider<TokenExtractor> extractors;
    private final boolean hasOwnExtractors;

    Credentials(AuthFacts auth, ObjectProvider<TokenExtractor> extractors) {
        this.extractors = extractors;
        this.hasOwnExtractors =
                auth.extractors().stream().anyMatch(place -> place.strategy().equals("custom"));
        for (AuthFacts.Place place : auth.extractors()) {
            if (place.strategy().equals("apikey") && place.name() != null) {
                keyHeaders.add(place.name());
            }
        }
    }

    Redactor redactorOf(OpenSpan root, List<OpenSpan> spans) {
        Set<String> found = new LinkedHashSet<>();
        if (root.request != null) {
            addRequest(root.request.request(), root.request.variables(), found);
        }
        addCall(root.context, found);
        spans.forEach(span -> addCall(span.context, found));
        return new Redactor(found);
    }

    private void addCall(Observation.Context context, Set<String> found) {
        FailedCall failed = context.get(FailedCall.class);
        ActiveCall call = failed != null ? failed.call() : context.get(ActiveCall.class);
        if (call != null) {
            add(call.caller().credentials().get(Caller.TOKEN_HEADER), found);
            addHeaders(call.origin().requestHeaders(), found);
        }
    }

    private void addRequest(ServerHttpRequest request, Map<?, ?> variables, Set<String> found) {
        if (hasOwnExtractors) {
            extractors.forEach(extractor -> add(extractor.extract(request), found));
        }
        addHeaders(request.getHeaders(), found);
        variables.forEach((name, value) -> {
            if (Redactor.isSecretName(String.valueOf(name))) {
                add(String.valueOf(value), found);
            }
        });
        String query = request.getURI().getQuery();
        for (String pair : StringUtils.tokenizeToStringArray(query, "&")) {
            int split = pair.indexOf('=');
            if (split > 0 && Redactor.isSecretName(pair.substring(0, split))) {
                add(pair.substring(split + 1), found);
            }
        }
    }

    private void addHeaders(HttpHeaders headers, Set<String> found) {
        headers.forEach((name, values) -> {
            if (!name.equalsIgnoreCase(HttpHeaders.COOKIE)
                    && (keyHeaders.contains(name) || Redactor.isSecretName(name))) {
                values.forEach(value -> add(value.substring(value.strip().indexOf(' ') + 1), found));
            }
        });
        for (String line : headers.getOrEmpty(HttpHeaders.COOKIE)) {
            for (String cookie : StringUtils.tokenizeToStringArray(line, ";")) {
                add(StringUtils.delete(cookie.substring(cookie.indexOf('=') + 1), "\""), found);
            }
        }
    }

    private static void add(@Nullable String secret, Set<String> found) {
        if (secret != null && secret.strip().length() >= MIN_LENGTH && found.size() < MAX_SECRETS) {
            found.add(secret.strip());
        }
    }
}
