package dev.nexus.jobs;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method of a bean once, after all beans exist and before any port opens or any subscriber, worker or cron
 * starts. The method takes no parameters, and a reactive result is awaited. A failure stops start-up.
 *
 * <p>Tasks run one at a time: by the {@code @Order} of the method or else of its class, then by bean name, then as they
 * stand in the source.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface AsStartupTask {

    /** Unique among start-up tasks; may hold {@code ${...}} placeholders. The default is the method's name. */
    String name() default "";
}
