package dev.nexus.core.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A topic that the application publishes or subscribes to. Its subscribers are operations.
 *
 * @param types the event types that carry its name
 * @param publishers the names of the beans into which it is injected
 * @param carriers the names of the beans that transport its messages
 */
public record AppTopic(
        String name,
        @Nullable String description,
        List<Class<?>> types,
        List<String> publishers,
        List<String> carriers) {}
