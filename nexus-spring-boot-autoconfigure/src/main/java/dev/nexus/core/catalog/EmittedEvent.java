package dev.nexus.core.catalog;

import dev.nexus.core.types.TypeUse;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame that the server sends on a socket of its own accord.
 *
 * @param payload the type of its data, if it has any
 * @param annotated where guards are declared for it, outermost first
 * @param where the class or method that declares it
 */
public record EmittedEvent(
        AppService service,
        String path,
        String type,
        @Nullable TypeUse payload,
        List<AnnotatedElement> annotated,
        String where) {}
