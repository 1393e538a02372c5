package dev.nexus.auth;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Refuses anonymous callers, and with {@code FORBIDDEN} those who lack any of these permissions. A class's and a
 * method's add up.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Requires {

    /** Each is a role, exactly as spelled, or a scope written as {@code SCOPE_name}. */
    String[] value();
}
