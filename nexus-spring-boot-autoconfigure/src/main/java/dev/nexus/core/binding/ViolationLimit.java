package dev.nexus.core.binding;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Ends a validation that finds too much. A validator has no limit of its own, and would build a message and a path for
 * each of a million elements. Asking for the message is the one step in that which can be intercepted.
 */
final class ViolationLimit implements MessageInterpolator {

    private static final int MAX_VIOLATIONS = 1000;

    private static final ThreadLocal<Integer> FOUND = new ThreadLocal<>();

    private final MessageInterpolator messages;

    ViolationLimit(MessageInterpolator messages) {
        this.messages = messages;
    }

    /** Returns what the validation finds. If that is too much, it returns nothing and notes one fault at the path. */
    static <V> Set<V> within(Supplier<Set<V>> validation, WirePath path, Faults faults) {
        try {
            return validation.get();
        } catch (Exceeded e) {
            faults.violated(path, "has more than " + MAX_VIOLATIONS + " invalid values");
            return Set.of();
        } finally {
            if (FOUND.get() != null) {
                FOUND.remove();
            }
        }
    }

    @Override
    public String interpolate(String template, MessageInterpolator.Context context) {
        count();
        return messages.interpolate(template, context, LocaleContextHolder.getLocale());
    }

    @Override
    public String interpolate(String template, MessageInterpolator.Context context, Locale locale) {
        count();
        return messages.interpolate(template, context, locale);
    }

    private static void count() {
        int found = Objects.requireNonNullElse(FOUND.get(), 0) + 1;
        if (found > MAX_VIOLATIONS) {
            throw new Exceeded();
        }
        FOUND.set(found);
    }

    private static final class Exceeded extends ValidationException {

        private static final long serialVersionUID = 1;
    }
}
