package dev.nexus.crud;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Serves the {@link Store} or {@link StoreResolver} of a {@code @Bean} method as five operations. Guards, limits and
 * middleware on the method, and on its class, apply to each. A handler with the same route, GraphQL name or gRPC method
 * replaces one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AsCrud {

    /** The collection's path. Defaults to the entity's plural, as in {@code /blog-posts}. */
    String path() default "";

    /** Whether it has REST routes: the collection at its path, and each entity at {@code <path>/{id}}. */
    boolean rest() default true;

    /** Whether it has GraphQL queries and mutations. */
    boolean graphql() default false;

    /** Whether it is a gRPC service too, named after the bean. */
    boolean grpc() default false;

    /** Whether the socket at the resource's path takes its actions as messages, such as {@code notes.create}. */
    boolean ws() default false;

    /** Permissions that creating, updating and deleting need, beyond the resource's guards. */
    String[] writeRequires() default {};

    /** Whether changes are sent on a socket at the resource's path, to connections that may read it. */
    boolean live() default false;
}
