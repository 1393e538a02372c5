package dev.nexus.client.internal.manifest;

import dev.nexus.auth.internal.AuthFacts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a manifest's {@code auth}. */
final class AuthSections {

    private AuthSections() {}

    static Manifest.@Nullable Auth of(AuthFacts facts, List<Endpoint> endpoints) {
        List<Manifest.Extractor> chain = facts.extractors().stream()
                .map(one -> one.strategy().equals("cookie")
                        ? new Manifest.Extractor(one.strategy(), null, one.name())
                        : new Manifest.Extractor(one.strategy(), one.name(), null))
                .toList();
        if (chain.isEmpty()) {
            return null;
        }
        Manifest.Extractor whole = chain.size() == 1 ? chain.get(0) : new Manifest.Extractor("chain", null, null);
        Flow login = flow("login", endpoints);
        Flow logout = flow("logout", endpoints);
        Flow me = flow("me", endpoints);
        return new Manifest.Auth(
                whole.strategy(),
                whole.headerName(),
                whole.cookieName(),
                chain.size() == 1 ? null : chain,
                login.path(),
                login.transport(),
                login.name(),
                logout.path(),
                logout.transport(),
                logout.name(),
                me.path(),
                me.transport(),
                me.name());
    }

    private static Flow flow(String name, List<Endpoint> endpoints) {
        return Stream.of("rest", "graphql")
                .flatMap(transport -> endpoints.stream()
                        .filter(endpoint -> name.equals(endpoint.authFlow())
                                && endpoint.transport().equals(transport)))
                .findFirst()
                .map(endpoint -> new Flow(
                        endpoint.path(),
                        endpoint.transport(),
                        endpoint.transport().equals("graphql") ? endpoint.name() : null))
                .orElse(new Flow(null, null, null));
    }

    private record Flow(
            @Nullable String path,
            @Nullable String transport,
            @Nullable String name) {}
}
