package dev.nexus.deploy;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;

/** Limits a bean or a configuration to some units of {@code nexus.deploy.yaml}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Conditional(OnDeploymentCondition.class)
public @interface ConditionalOnDeployment {

    /** The units, with {@code monolith} for the application as a whole. A name that the file lacks stops start-up. */
    String[] value();
}
