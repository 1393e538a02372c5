package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Wraps a handler, or each handler of a class, in {@link Middleware} beans. The first one listed is outermost. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Use {

    /** The beans' classes. There must be exactly one bean of each. */
    Class<? extends Middleware>[] value();
}
