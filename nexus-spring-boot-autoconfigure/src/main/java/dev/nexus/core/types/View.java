package dev.nexus.core.types;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @JsonView} that a shape is seen through.
 *
 * @param whole the name that the shape would have with no view
 * @param showsUnmarked whether it has the properties that have no {@code @JsonView} of their own
 */
public record View(Class<?> type, String whole, boolean showsUnmarked) {

    /** Tells whether a member that is marked with these views is in {@code active}, as Jackson does. */
    static boolean includes(Class<?> active, Class<?> @Nullable [] marks, boolean unmarkedToo) {
        return (marks == null || marks.length == 0)
                ? unmarkedToo
                : Stream.of(marks).anyMatch(mark -> mark.isAssignableFrom(active));
    }
}
