package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Serves a method as one message type on a WebSocket. Any number of types can share a path. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AsWs {

    /** The socket's path, as in {@code "/events"}. */
    String path();

    /** The {@code type} of the frames that this method handles. */
    String type();
}
