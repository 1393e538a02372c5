package dev.nexus.core.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One key of an object. The properties of an unwrapped object appear as those of its holder.
 *
 * @param name the key on the wire
 * @param javaPath the Java names that lead to the value; more than one if it is unwrapped
 * @param aliases other keys that Jackson accepts for it
 * @param defaultValue the text of {@code @Arg(defaultValue)}
 * @param accessor gives an output property's value as {@link Described#view()} does, and an input property's Java value
 */
public record Property(
        String name,
        List<String> javaPath,
        List<String> aliases,
        TypeUse use,
        Presence presence,
        @Nullable String defaultValue,
        Documentation documentation,
        Accessor accessor) {}
