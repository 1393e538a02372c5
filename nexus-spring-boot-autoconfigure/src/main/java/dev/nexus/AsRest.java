package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Serves a method as a REST route. Arguments come from the path, which always wins, then the query, then a JSON, form
 * or multipart body. A {@code GET} route also answers {@code HEAD}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(AsRest.List.class)
public @interface AsRest {

    /** The HTTP method and the path, as in {@code "GET /pets/{id}"} or {@code "GET /pets/:id"}. */
    String value();

    /** The status of a success. By default 204 for a method with no result, 201 for {@code POST}, and otherwise 200. */
    int status() default 0;

    /** Holds repeated {@link AsRest} annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface List {
        /** The annotations, in the order of the source. */
        AsRest[] value();
    }
}
