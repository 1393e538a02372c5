package dev.nexus.auth;

import dev.nexus.auth.internal.AuthFacts;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.catalog.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/** Tells views what the application has declared about auth. */
record DeclaredAuth(AccessRules rules, NexusAuthProperties properties, ListableBeanFactory beans) implements AuthFacts {

    @Override
    public boolean isRequiredBy(Operation operation) {
        return rules.of(operation).required();
    }

    @Override
    public List<String> permissionsOf(Operation operation) {
        return rules.of(operation).permissions();
    }

    @Override
    public @Nullable String flowOf(Operation operation) {
        return operation.handler().annotations(AuthRoute.class).stream()
                .map(route -> route.value().name().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<Place> extractors() {
        if (!has(IdentityResolver.class) && !has(SecurityBridge.class)) {
            return List.of();
        }
        Stream<Place> listed = properties.extractors().stream()
                .map(TokenPlace::parse)
                .filter(Objects::nonNull)
                .map(place -> new Place(place.kind().name().toLowerCase(Locale.ROOT), place.name()));
        return Stream.concat(has(TokenExtractor.class) ? Stream.of(new Place("custom", null)) : Stream.empty(), listed)
                .toList();
    }

    private boolean has(Class<?> type) {
        return beans.getBeanNamesForType(type, true, false).length > 0;
    }
}
