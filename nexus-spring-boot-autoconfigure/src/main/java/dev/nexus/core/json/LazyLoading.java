package dev.nexus.core.json;

import org.springframework.core.NestedExceptionUtils;

/** Explains a failure to load a lazy part of an entity. */
public final class LazyLoading {

    private LazyLoading() {}

    /** Returns the sentences that end a log line about this failure, which are none for any other kind. */
    public static String advice(Throwable failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        return cause.getClass().getName().equals("org.hibernate.LazyInitializationException")
                ? ". A lazy association was read after its transaction had ended, and results are written after"
                        + " the handler has returned. Load it in the handler, with a fetch join, @EntityGraph or"
                        + " Hibernate.initialize; or leave it out, with @JsonIgnore or by returning a record."
                : "";
    }
}
