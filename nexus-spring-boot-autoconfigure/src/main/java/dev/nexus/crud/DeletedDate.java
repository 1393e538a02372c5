package dev.nexus.crud;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a nullable time as an entity's moment of deletion. The built-in stores then set it instead of removing the
 * entity, and treat an entity that has it as gone. Callers cannot set it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface DeletedDate {}
