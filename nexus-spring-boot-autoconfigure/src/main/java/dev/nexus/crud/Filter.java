package dev.nexus.crud;

import dev.nexus.NexusException;
import dev.nexus.crud.internal.Conditions;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Narrows the list of a built-in store. It is immutable. Properties are Java names. A null value sets no condition, so
 * a handler can pass its optional arguments straight on.
 */
public final class Filter {

    private static final int MAX_TEXT_LENGTH = 200;
    private static final Filter NONE = new Filter(List.of(), "", List.of());

    private final List<Conditions.Equal> values;
    private final String text;
    private final List<String> searched;

    private Filter(List<Conditions.Equal> values, String text, List<String> searched) {
        this.values = values;
        this.text = text;
        this.searched = searched;
    }

    /** Returns the filter that every entity passes. */
    public static Filter none() {
        return NONE;
    }

    /**
     * Returns a filter for entities that have the text in any of these properties, in any letter case. No character is
     * a wildcard. Blank text sets no condition, and more than 200 characters are {@code INVALID_INPUT}.
     */
    public static Filter search(@Nullable String text, String... properties) {
        Assert.notEmpty(properties, "A search needs a property to look in");
        String wanted = text == null ? "" : text.strip();
        if (wanted.length() > MAX_TEXT_LENGTH || wanted.indexOf('\0') >= 0) {
            throw NexusException.invalid("A search takes at most " + MAX_TEXT_LENGTH + " characters, and no NUL");
        }
        return wanted.isEmpty() ? NONE : new Filter(List.of(), wanted, List.of(properties));
    }

    /** Returns a filter that also needs the property to equal this value. */
    public Filter and(String property, @Nullable Object value) {
        return value == null ? this : with(new Conditions.Equal(property, value));
    }

    Filter with(Conditions.Equal condition) {
        return new Filter(Stream.concat(values.stream(), Stream.of(condition)).toList(), text, searched);
    }

    Conditions conditions() {
        return new Conditions(values, text, searched);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Filter that && conditions().equals(that.conditions());
    }

    @Override
    public int hashCode() {
        return conditions().hashCode();
    }
}
