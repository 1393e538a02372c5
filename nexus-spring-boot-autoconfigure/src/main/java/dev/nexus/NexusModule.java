package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.core.annotation.AliasFor;
import org.springframework.stereotype.Component;

/**
 * Groups handlers into a named module. On a class it also makes the class a bean; on {@code package-info.java} it
 * covers every bean in that package and below, and the nearest declaration wins. Handlers on any other bean join the
 * module {@code app}.
 *
 * <p>Several classes may name the same module. Each setting then needs stating only once, and must not differ.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PACKAGE})
@Component
public @interface NexusModule {

    /** The module's name: letters, digits, {@code -} and {@code _}, starting with a letter. */
    @AliasFor("name")
    String value() default "";

    /** The same as {@link #value()}. Declaring the pair keeps Spring from taking the module's name for the bean's. */
    @AliasFor("value")
    String name() default "";

    /** What the module is for. */
    String description() default "";

    /**
     * Mounts the module's REST and SSE routes under this path, and gives it a schema of its own at
     * {@code <path>/graphql}.
     */
    String path() default "";

    /** A prefix for the module's REST and SSE routes alone. It follows {@link #path()} when both are set. */
    String restPrefix() default "";

    /** Gives the module a GraphQL schema of its own at exactly this path. */
    String graphqlPath() default "";

    /**
     * The unit that the module is meant to be deployed as, from which {@code mvn sdk:init} writes
     * {@code nexus.deploy.yaml}. That file alone decides where it runs. Other modules then call it as they would across
     * a network.
     */
    String deployAs() default "";
}
