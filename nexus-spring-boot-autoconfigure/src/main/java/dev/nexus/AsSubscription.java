package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Serves a method that returns a {@code Flux} as a GraphQL subscription, over graphql-ws and SSE. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AsSubscription {

    /** The field's name. Defaults to the method's. */
    String value() default "";
}
