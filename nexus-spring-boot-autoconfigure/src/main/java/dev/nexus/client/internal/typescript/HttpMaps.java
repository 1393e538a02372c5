package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Endpoint;
import dev.nexus.client.internal.manifest.Manifest;
import java.util.Comparator;
import java.util.function.Function;

/** Writes {@code RestEndpoints} and {@code SseEndpoints}. */
final class HttpMaps {

    private final Manifest manifest;
    private final TypeExpressions types;

    HttpMaps(Manifest manifest, TypeExpressions types) {
        this.manifest = manifest;
        this.types = types;
    }

    Block rest() {
        return map("rest", endpoint -> endpoint.method() + " " + endpoint.path(), "NexusTypes.AnyRoute");
    }

    Block sse() {
        return map("sse", Endpoint::path, "string");
    }

    private Block map(String transport, Function<Endpoint, String> key, String anyKey) {
        Block map = new Block();
        manifest.endpoints().stream()
                .filter(endpoint -> endpoint.transport().equals(transport))
                .sorted(Comparator.comparing(Endpoint::path).thenComparing(Endpoint::method))
                .forEach(endpoint -> map.add(
                        Doc.of(endpoint),
                        key.apply(endpoint),
                        entry(types.args(endpoint.args()), types.result(endpoint))));
        return manifest.partial() ? map.index(anyKey, entry(TypeExpressions.ANY_KEYS, "unknown")) : map;
    }

    static String entry(String args, String result) {
        return new Block().add("args", args).add("return", result).compact();
    }
}
