package dev.nexus.deploy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a backing service in the deploy manifest, for each unit that runs this bean or a bean of this package tree.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
@Repeatable(NeedsService.List.class)
public @interface NeedsService {

    /** The service's name. Units that use one name share one service. */
    String value();

    /** The product, such as {@code postgres} or {@code redis}; the name by default. */
    String kind() default "";

    /** The version of the product, such as {@code 16}; any by default. */
    String version() default "";

    /** What the service is for, for whoever provides it. */
    String description() default "";

    /** Whether the unit cannot work without it. */
    boolean required() default true;

    /** Holds repeated {@link NeedsService} annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
    @interface List {
        /** The annotations, in the order of the source. */
        NeedsService[] value();
    }
}
