package dev.nexus.crud.internal;

import dev.nexus.core.catalog.CrudResource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.atteo.evo.inflector.English;
import org.springframework.util.StringUtils;

/**
 * What a resource is called.
 *
 * @param singular as in {@code BlogPost}
 * @param plural as in {@code BlogPosts}
 */
public record ResourceNames(String singular, String plural) {

    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_");

    /** The library's "persons" and "datas" are not what anyone calls these. */
    private static final Map<String, String> EVERYDAY =
            Map.of("person", "people", "data", "data", "media", "media", "lens", "lenses");

    /** Nor are "memoes" and "repoes": few words take -oes. */
    private static final Pattern PLAIN_O =
            Pattern.compile("(?!.*(?:hero|potato|tomato|echo|veto|torpedo|embargo|cargo)$).*o");

    private static final Pattern ALREADY_PLURAL = Pattern.compile(".*[^aiosu]s");

    /** Only the last word takes the plural. */
    public static ResourceNames of(String typeName) {
        List<String> words = WORD_BREAK.splitAsStream(typeName).toList();
        String last = words.get(words.size() - 1);
        String lower = last.toLowerCase(Locale.ROOT);
        String plural = EVERYDAY.getOrDefault(lower, pluralOf(lower));
        String cased =
                plural.startsWith(lower) ? last + plural.substring(lower.length()) : StringUtils.capitalize(plural);
        return new ResourceNames(typeName, typeName.substring(0, typeName.lastIndexOf(last)) + cased);
    }

    private static String pluralOf(String word) {
        if (PLAIN_O.matcher(word).matches()) {
            return word + "s";
        }
        return ALREADY_PLURAL.matcher(word).matches() && word.length() > 3 ? word : English.plural(word);
    }

    /** Returns the path that the plural gives, as in {@code /blog-posts}. */
    public String path() {
        int stem = plural.startsWith(singular) ? singular.length() : plural.length();
        return "/"
                + (String.join(
                                        "-",
                                        WORD_BREAK
                                                .splitAsStream(plural.substring(0, stem))
                                                .toList())
                                + plural.substring(stem))
                        .toLowerCase(Locale.ROOT);
    }

    /** Returns the operation's name, which is also its GraphQL field's. */
    public String of(CrudResource.Action action) {
        return action.name().toLowerCase(Locale.ROOT) + (action == CrudResource.Action.LIST ? plural : singular);
    }
}
