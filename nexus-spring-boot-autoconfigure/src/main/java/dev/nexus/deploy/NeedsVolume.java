package dev.nexus.deploy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a folder that must outlast a restart in the deploy manifest, for each unit that runs this bean or a bean of
 * this package tree.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
@Repeatable(NeedsVolume.List.class)
public @interface NeedsVolume {

    /** The folder's path, in which a {@code ${property}} is filled from the application's configuration files. */
    String value();

    String description() default "";

    /** Whether all replicas must see the same files. */
    boolean shared() default false;

    /** Holds several. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
    @interface List {
        NeedsVolume[] value();
    }
}
