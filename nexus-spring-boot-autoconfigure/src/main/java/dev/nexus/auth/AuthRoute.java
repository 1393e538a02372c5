package dev.nexus.auth;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the handler of one step in signing in, so that clients can find it. Each flow can have one handler. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AuthRoute {

    /** The step that the handler performs. */
    Flow value();

    /** The steps in signing in. */
    enum Flow {
        /** Trades credentials for a token. It is open, as if it had {@link Anonymous}. */
        LOGIN,
        /** Revokes the token. The browser client calls it, and then forgets its own copy. */
        LOGOUT,
        /** Tells callers who they are. */
        ME
    }
}
