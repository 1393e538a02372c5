package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes an operation, argument, type, property or enum constant in every schema. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
public @interface Describe {

    /** The description, as plain text or Markdown. */
    String value() default "";

    /**
     * Marks the element as deprecated, and says what to use instead. Every schema shows this as the reason. Without it,
     * {@link Deprecated} gives a reason that names only the version.
     */
    String deprecated() default "";
}
