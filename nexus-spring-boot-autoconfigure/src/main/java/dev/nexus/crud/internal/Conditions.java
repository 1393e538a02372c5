package dev.nexus.crud.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * What a filter asks of an entity: every one of the values, and the text in any of the searched properties.
 *
 * @param searched empty if there is no search
 */
public record Conditions(List<Equal> values, String text, List<String> searched) {

    static final char ESCAPE = '!';

    /** A property's value, which here may be null. */
    public record Equal(String property, @Nullable Object value) {}

    public boolean isEmpty() {
        return values.isEmpty() && searched.isEmpty();
    }

    /** Throws unless every property that is named holds a single value. */
    public Conditions check(Class<?> type, Predicate<String> isScalar) {
        Stream.concat(values.stream().map(Equal::property), searched.stream())
                .forEach(property -> Assert.isTrue(
                        isScalar.test(property), () -> type.getName() + " cannot be filtered by " + property));
        return this;
    }

    /** Returns a LIKE pattern that finds the text as it is written. */
    String likePattern() {
        return "%" + text.replaceAll("[%_\\[" + ESCAPE + "]", ESCAPE + "$0") + "%";
    }
}
