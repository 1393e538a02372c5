package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a type in every schema, instead of its simple class name. It settles a clash between two classes of one name.
 * Type arguments are appended, as in {@code BoxOfPet}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WireName {

    /** The name: ASCII letters, digits and {@code _}, starting with a letter. */
    String value();
}
