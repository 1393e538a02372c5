package dev.nexus.core.catalog;

import dev.nexus.core.habits.Place;
import dev.nexus.core.types.Declaration;
import java.util.List;

/**
 * How a parameter's value is read and checked, beyond what its wire type says.
 *
 * @param converted whether it is text on every transport, which the application's {@code ConversionService} reads
 * @param groups the validation groups; none stands for the default
 */
public record Binding(Place place, Declaration declaration, boolean converted, List<Class<?>> groups) {

    public static final Binding PLAIN = new Binding(Place.ANY, Declaration.NOT_NULL, false, List.of());
}
