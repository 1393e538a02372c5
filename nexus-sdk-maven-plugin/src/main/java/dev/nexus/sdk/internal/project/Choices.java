package dev.nexus.sdk.internal.project;

import dev.nexus.core.wiring.Nearest;
import dev.nexus.core.wiring.WiringProblems;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads words from a fixed list, in any letter case. A word that is not on it adds a problem. */
public final class Choices {

    private static final Pattern SEPARATORS = Pattern.compile("[,\\s\\h]+");

    private Choices() {}

    /** Returns how users write it. */
    public static String word(Enum<?> choice) {
        return choice == FieldType.STRINGS ? "[]string" : choice.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> List<String> words(Class<E> type) {
        return Stream.of(type.getEnumConstants()).map(Choices::word).toList();
    }

    public static <E extends Enum<E>> Optional<E> one(
            Class<E> type, String given, String where, WiringProblems problems) {
        String word = Names.trim(given);
        Optional<E> found = Stream.of(type.getEnumConstants())
                .filter(choice -> word(choice).equalsIgnoreCase(word))
                .findFirst();
        if (found.isEmpty()) {
            problems.add(
                    where,
                    Names.quote(word) + " is no known "
                            + Names.snake(type.getSimpleName()).replace('_', ' ') + ".",
                    Nearest.remedy(word, words(type)));
        }
        return found;
    }

    /** Commas or spaces separate the words, and {@code none} is the empty list. */
    public static <E extends Enum<E>> Set<E> many(Class<E> type, String given, String where, WiringProblems problems) {
        Set<E> chosen = EnumSet.noneOf(type);
        SEPARATORS
                .splitAsStream(given)
                .filter(word -> !word.isEmpty() && !word.equalsIgnoreCase("none"))
                .forEach(word -> one(type, word, where, problems).ifPresent(chosen::add));
        return chosen;
    }

    /** No text means false. */
    public static boolean flag(@Nullable String given, String where, WiringProblems problems) {
        String word = given == null ? "" : Names.trim(given);
        boolean on = word.matches("(?i)true|yes|on");
        if (!on && !word.matches("(?i)|false|no|off")) {
            problems.add(where, Names.quote(word) + " is neither true nor false.", "Write one of the two.");
        }
        return on;
    }
}
