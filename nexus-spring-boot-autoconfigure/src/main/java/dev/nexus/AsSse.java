package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Streams the {@code Flux} that a method returns as server-sent events. Arguments come from the path and the query. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AsSse {

    /** The path, as in {@code "/pets/{id}/changes"}. */
    String value();
}
