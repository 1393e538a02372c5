package dev.nexus.client.internal.typescript;

import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.TypedError;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes {@code NexusErrors}. */
final class ErrorMap {

    private ErrorMap() {}

    static Block of(Manifest manifest, TypeExpressions types) {
        Block map = new Block();
        manifest.endpoints().stream()
                .flatMap(endpoint -> endpoint.errors() == null ? Stream.empty() : endpoint.errors().stream())
                .distinct()
                .sorted(Comparator.comparing(TypedError::reason))
                .forEach(error -> map.add(
                        Doc.of(
                                types.definition(Objects.requireNonNull(
                                                error.details().ref()))
                                        .description(),
                                null),
                        error.reason(),
                        types.of(error.details())));
        return manifest.partial() ? map.index("string", "unknown") : map;
    }
}
