package dev.nexus.jobs;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a method of a bean on a schedule. The method takes no parameters. It may block, or return a {@code Mono},
 * {@code Flux} or {@code CompletionStage}, whose end is the end of the run. Runs never overlap: a tick that comes
 * during one is skipped. Every attribute may hold {@code ${...}} placeholders.
 *
 * @see Crons
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
public @interface AsCron {

    /** Unique among crons. The default is the method's name. */
    String name() default "";

    /**
     * Five fields (minute, hour, day of month, month, day of week), six with the second first, or a macro such as
     * {@code @daily}. With {@code -}, the cron runs only when it is triggered.
     */
    String schedule();

    /** The time zone of the schedule, such as {@code Europe/Paris}. The default is the JVM's. */
    String zone() default "";
}
