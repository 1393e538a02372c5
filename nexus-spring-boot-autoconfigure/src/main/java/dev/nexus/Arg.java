package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adjusts how a parameter is bound. A record or bean parameter with this annotation nests under its name instead of
 * giving its properties.
 *
 * <p>On a property of a record or bean only {@link #defaultValue()} applies, since Jackson names properties.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD})
public @interface Arg {

    /** Stands for "no default", so that the empty string can be one. */
    String NO_DEFAULT = "\0no default\0";

    /** The argument's name, or the header's. Defaults to the parameter's. */
    String value() default "";

    /** Where the value comes from. */
    In in() default In.ARGUMENTS;

    /**
     * The value to use when the caller leaves the argument out, spelled as in a query string. Lists and objects are
     * JSON.
     */
    String defaultValue() default NO_DEFAULT;

    /** The places that an argument can come from. */
    enum In {
        /** The operation's named arguments, however the transport carries them. */
        ARGUMENTS,
        /** A header of the request, or of the upgrade request on a socket. */
        HEADER
    }
}
