package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The places where the server looks for a token, and what each operation needs. */
final class Security {

    private final ObjectNode schemes = JsonNodeFactory.instance.objectNode();

    Security(Manifest.@Nullable Auth auth) {
        if (auth == null) {
            return;
        }
        UniqueNames names = new UniqueNames();
        List<Manifest.Extractor> chain = Objects.requireNonNullElse(
                auth.chain(), List.of(new Manifest.Extractor(auth.strategy(), auth.headerName(), auth.cookieName())));
        for (Manifest.Extractor place : chain) {
            switch (place.strategy()) {
                case "bearer" ->
                    schemes.putObject(names.claim("bearer")).put("type", "http").put("scheme", "bearer");
                case "cookie" ->
                    schemes.putObject(names.claim("cookie"))
                            .put("type", "apiKey")
                            .put("in", "cookie")
                            .put("name", place.cookieName());
                case "apikey" ->
                    schemes.putObject(names.claim("apiKey"))
                            .put("type", "apiKey")
                            .put("in", "header")
                            .put("name", place.headerName());
                default -> {
                    // Only its code knows where the application's own extractor looks.
                }
            }
        }
    }

    ObjectNode schemes() {
        return schemes;
    }

    /** Any one scheme will do, with all the permissions of one of the endpoints. */
    void describe(List<Endpoint> endpoints, ObjectNode operation) {
        if (schemes.isEmpty() || endpoints.stream().noneMatch(Endpoint::authRequired)) {
            return;
        }
        Set<ObjectNode> choices = new LinkedHashSet<>();
        for (Endpoint endpoint : endpoints) {
            for (String scheme : schemes.propertyNames()) {
                ObjectNode choice = JsonNodeFactory.instance.objectNode();
                if (endpoint.authRequired()) {
                    Objects.requireNonNullElse(endpoint.requiresPerm(), List.<String>of())
                            .forEach(choice.putArray(scheme)::add);
                }
                choices.add(choice);
            }
        }
        operation.putArray("security").addAll(choices);
    }
}
