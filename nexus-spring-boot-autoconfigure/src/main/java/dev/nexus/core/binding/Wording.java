package dev.nexus.core.binding;

import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import org.springframework.context.MessageSource;

/** Puts what Nexus itself says about a faulty value into the caller's language, as far as there is a text for it. */
public record Wording(MessageSource messages) {

    static final String REQUIRED = "is required";
    static final String NOT_NULL = "must not be null";

    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    static boolean isAboutAbsence(String english) {
        return english.equals(REQUIRED) || english.equals(NOT_NULL);
    }

    /** The codes are those of Spring's data binder. */
    public String of(String english, Locale locale) {
        if (isAboutAbsence(english)) {
            return message("required", validatorsText(english, locale), locale);
        }
        return english.startsWith("must be ") || english.equals("is not valid") || english.equals("is out of range")
                ? message("typeMismatch", english, locale)
                : english;
    }

    private String message(String code, String fallback, Locale locale) {
        String found = messages.getMessage(code, null, null, locale);
        // A text with arguments was written for Spring's binder, which has other ones to give.
        return found == null || found.equals(code) || found.contains("{0}") ? fallback : Objects.requireNonNull(found);
    }

    private static String validatorsText(String english, Locale locale) {
        if (locale.getLanguage().equals("en")) {
            return english;
        }
        try {
            ResourceBundle bundle =
                    ResourceBundle.getBundle("org.hibernate.validator.ValidationMessages", locale, NO_FALLBACK);
            return bundle.getLocale().equals(Locale.ROOT)
                    ? english
                    : bundle.getString("jakarta.validation.constraints.NotNull.message");
        } catch (MissingResourceException anotherProvider) {
            return english;
        }
    }
}
