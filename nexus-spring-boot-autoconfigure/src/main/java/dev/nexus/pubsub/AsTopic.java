package dev.nexus.pubsub;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the topic that carries events of this type. Inject a {@link Topic} to publish, and use {@link AsSubscriber} to
 * receive.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface AsTopic {

    /**
     * The topic's name, such as {@code order.placed}: up to 128 letters, digits, dots, colons, {@code -} and {@code _}.
     */
    String value();
}
