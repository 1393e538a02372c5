package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import reactor.core.publisher.Mono;

/**
 * A bean that wraps calls on every transport. Attach it with {@link Use}, or to every operation with {@link AppWide}.
 *
 * <p>It runs after identity, guards and rate limits, and before the input is read and validated. App-wide middleware is
 * outermost, in {@code @Order}; then come the class's and then the method's, as they are listed. It runs on the event
 * loop and must not block.
 */
@FunctionalInterface
public interface Middleware {

    /**
     * Wraps one call. To refuse it, throw or return an error. To answer in the handler's place, return a value of its
     * result type.
     *
     * @param next runs the rest when subscribed to; do so at most once. It gives the handler's value, or the
     *     {@code Flux} of a handler that streams, and is empty if there is no value.
     */
    Mono<Object> around(Call call, Mono<Object> next);

    /**
     * Applies a middleware bean to every operation that clients call, which leaves out subscribers. Put it on the
     * bean's class or on its {@code @Bean} method.
     */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD})
    @interface AppWide {}
}
