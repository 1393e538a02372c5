package dev.nexus.core.catalog;

import dev.nexus.Transport;
import java.util.Set;

/**
 * A bean that tells the catalog of a parameter type that is not JSON.
 *
 * @param transports those that can always provide it. On any other, only an optional parameter is allowed.
 */
public record SpecialParameter(Class<?> type, Kind kind, Set<Transport> transports) {

    /** A type that {@code Origin.supply} provides. */
    public static SpecialParameter supplied(Class<?> type, Transport... transports) {
        return new SpecialParameter(type, Kind.SUPPLIED, Set.of(transports));
    }

    /** Who provides the value. */
    public enum Kind {
        SUPPLIED,
        UPLOAD
    }
}
