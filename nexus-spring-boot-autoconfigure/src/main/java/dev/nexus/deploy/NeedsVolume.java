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

    /** What the folder holds, for whoever provides it. */
    String description() default "";

    /** Whether all replicas must see the same files. */
    boolean shared() default false;

    /** Holds repeated {@link NeedsVolume} annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD, ElementType.PACKAGE})
    @interface List {
        /** The annotations, in the order of the source. */
        NeedsVolume[] value();
    }
}
