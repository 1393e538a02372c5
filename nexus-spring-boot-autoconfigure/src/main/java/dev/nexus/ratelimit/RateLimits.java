package dev.nexus.ratelimit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bean that shows and changes rate limits while the application runs. A limit is named by its operation's id, such
 * as {@code Adverts.createAdvert}, or by {@link #APPLICATION}. Any other name is refused with {@code NOT_FOUND}. Nexus
 * implements this interface, and later releases may add to it.
 */
public interface RateLimits {

    /** The name of the app-wide limit. */
    String APPLICATION = "*";

    /** Returns the limits in force: the app-wide one first, and then the operations' by id. */
    List<Entry> list();

    /**
     * Replaces a limit, or sets one where none was declared, until it is reset. Its callers start with full buckets.
     */
    void override(String name, Limit limit);

    /** Goes back to the declared limit, or to none if none was declared. Its callers start with full buckets. */
    void reset(String name);

    /**
     * A limit in force.
     *
     * @param declared what the annotation or the properties say; null if there is only an override
     */
    record Entry(String name, @Nullable Limit declared, Limit effective, boolean overridden) {}
}
