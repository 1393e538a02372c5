package dev.nexus.sdk.internal.project;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.springframework.util.StringUtils;

/** Spells one name in the ways that Java, SQL and routes want it. */
public final class Names {

    private static final int QUOTED_LENGTH = 80;
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    private static final Pattern OUTER_SPACE = Pattern.compile("^[\\s\\h]++|(?<![\\s\\h])[\\s\\h]++$");

    private Names() {}

    public static String snake(String name) {
        return words(name).collect(Collectors.joining("_"));
    }

    public static String kebab(String name) {
        return snake(name).replace('_', '-');
    }

    public static String pascal(String name) {
        return words(name).map(StringUtils::capitalize).collect(Collectors.joining());
    }

    public static String camel(String name) {
        return StringUtils.uncapitalize(pascal(name));
    }

    public static String constant(String name) {
        return snake(name).toUpperCase(Locale.ROOT);
    }

    /** Returns one legal part of a package's name, or nothing if the name has no letter or digit. */
    public static String packagePart(String name) {
        String part = snake(name).replace("_", "");
        if (SourceVersion.isKeyword(part)) {
            return part + "_";
        }
        return part.matches("\\d.*") ? "_" + part : part;
    }

    /** Takes no-break spaces too. */
    public static String trim(String text) {
        return OUTER_SPACE.matcher(text).replaceAll("");
    }

    /** Returns a user's text as part of a one-line message. */
    public static String quote(String text) {
        return "'" + StringUtils.truncate(text, QUOTED_LENGTH).replaceAll("\\p{Cc}", "?") + "'";
    }

    private static Stream<String> words(String name) {
        String unaccented = Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return WORD_BREAK
                .splitAsStream(unaccented)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT));
    }
}
