package dev.nexus.core.catalog;

import dev.nexus.core.types.TypeUse;
import org.jspecify.annotations.Nullable;

/**
 * A frame that the server sends on a socket of its own accord.
 *
 * @param payload the type of its data, if it has any
 * @param where the class or method that declares it
 */
public record EmittedEvent(
        AppService service,
        String path,
        String type,
        @Nullable TypeUse payload,
        String where) {}
