package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a computed GraphQL field to the type of the method's first parameter. Further parameters are the field's
 * arguments.
 *
 * <p>A method that takes {@code List<T>} and returns {@code Map<T, V>} is called once for all the parents at one level
 * of a query. A parent that is missing from the map gets null.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AsField {

    /** The field's name. Defaults to the method's. */
    String value() default "";
}
