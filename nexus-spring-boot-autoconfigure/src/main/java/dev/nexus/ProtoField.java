package dev.nexus;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Pins a protobuf number. Parameters, record components and enum constants without a pin take the lowest free numbers,
 * in the order of their declaration. A bean's properties and a union's subtypes have no order, so each needs a pin.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.METHOD, ElementType.TYPE})
public @interface ProtoField {

    /** From 1 to 536,870,911, leaving out 19,000 to 19,999. */
    int value();
}
