package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Serves a method over gRPC, in the package {@code <module>.v1} and a service that is named after the bean's class. A
 * {@code Flux} is a server stream. It needs {@code spring-boot-starter-grpc-server}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface AsGrpc {

    /** The gRPC method's name. Defaults to the Java method's with a capital, as in {@code GetPet}. */
    String value() default "";
}
