package dev.nexus.jobs;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method of a bean for as long as the application does. The method takes no parameters. At shutdown a plain one
 * is interrupted, and the {@code Mono}, {@code Flux} or {@code CompletionStage} of a reactive one is cancelled. Its
 * failure never stops the application.
 *
 * @see BackgroundWorkers
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface AsWorker {

    /** Unique among workers; may hold {@code ${...}} placeholders. The default is the method's name. */
    String name() default "";

    /** Whether to call the method again, with backoff, after it fails. One that ends normally is finished. */
    boolean restart() default false;
}
