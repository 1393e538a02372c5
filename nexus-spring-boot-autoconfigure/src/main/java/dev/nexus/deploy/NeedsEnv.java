package dev.nexus.deploy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an environment variable in the deploy manifest, for each unit that runs this bean or a bean of this package
 * tree. It describes the variable, and neither reads nor enforces it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
@Repeatable(NeedsEnv.List.class)
public @interface NeedsEnv {

    /** The variable's name. */
    String value();

    /** What the variable is for, for whoever sets it. */
    String description() default "";

    /** Whether the unit cannot work without it. */
    boolean required() default true;

    /** Whether a platform should keep its value in a store for secrets. */
    boolean secret() default false;

    /** The {@link NeedsService} and its field that a platform fills it from, as in {@code db.url}. */
    String boundTo() default "";

    /** Holds repeated {@link NeedsEnv} annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
    @interface List {
        /** The annotations, in the order of the source. */
        NeedsEnv[] value();
    }
}
