package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an event that the server sends on a WebSocket. The socket is served even if no handler takes messages on it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(Emits.List.class)
public @interface Emits {

    /** The socket's path. */
    String path();

    /** The {@code type} of the frame. */
    String type();

    /** The class of the frame's {@code data}. Defaults to none. */
    Class<?> payload() default void.class;

    /** Holds repeated {@link Emits} annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD})
    @interface List {
        /** The annotations, in the order of the source. */
        Emits[] value();
    }
}
