package dev.nexus.ratelimit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Refuses calls beyond an allowance with {@code TOO_MANY_REQUESTS}. An operation has one allowance across all its
 * transports, and only calls that pass its guards count. On a class, each handler gets an allowance of its own; a
 * method's annotation replaces the class's.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface RateLimit {

    /** Calls in each period. The allowance comes back evenly over the period. */
    int limit();

    /** A duration such as {@code "10s"}, {@code "1h"} or {@code "PT1M"}. A bare number is seconds. */
    String period() default "1m";

    /** The most calls that can be made at once; 0 means the limit. */
    int burst() default 0;

    /** Who shares an allowance; by default each caller has one. */
    Per per() default Per.CALLER;

    /** Who shares an allowance. */
    enum Per {
        /** Each identity, and for anonymous callers each address. */
        CALLER,
        /** Each IPv4 address and each IPv6 /64. */
        IP,
        /** Everyone together. */
        ALL
    }
}
