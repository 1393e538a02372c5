package dev.nexus.auth.internal;

import dev.nexus.core.catalog.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What views say about auth. It is read from declarations and bean definitions, and creates no application bean. */
public interface AuthFacts {

    boolean isRequiredBy(Operation operation);

    List<String> permissionsOf(Operation operation);

    /** Returns {@code login}, {@code logout}, {@code me} or null. */
    @Nullable
    String flowOf(Operation operation);

    /** Returns where tokens are looked for, in order; nothing if the application cannot identify callers. */
    List<Place> extractors();

    /**
     * One extractor.
     *
     * @param strategy {@code bearer}, {@code cookie}, {@code apikey} or {@code custom}
     * @param name the header's or the cookie's
     */
    record Place(String strategy, @Nullable String name) {}
}
