package dev.nexus.core.pipeline;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an application says of a failure beyond its code and message. All values are plain JSON.
 *
 * @param reason the name of a typed error, or null
 * @param details that error's own properties
 * @param problem the type, title and further members of a {@code ProblemDetail}, where they are not the defaults
 */
public record Particulars(@Nullable String reason, Map<String, Object> details, Map<String, Object> problem) {

    public static final Particulars NONE = new Particulars(null, Map.of(), Map.of());

    Particulars withProblem(Map<String, Object> members) {
        return new Particulars(reason, details, members);
    }

    /** An exception that brings them from another module. */
    public interface Carrier {

        Particulars particulars();
    }
}
