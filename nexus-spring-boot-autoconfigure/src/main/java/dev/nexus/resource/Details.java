package dev.nexus.resource;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/** Makes facts about a resource fit to show: flat, bounded and without secrets. */
final class Details {

    private static final int MAX_ENTRIES = 50;
    private static final int MAX_DEPTH = 5;
    private static final int MAX_LENGTH = 500;
    private static final String MASK = "***";

    private static final String SECRET =
            "(?:pass|pwd|secret|token|credential|authorization|signature|\\bsig\\b|(?:api|access|account|private|encryption)[._-]?key)";
    private static final Pattern SECRET_KEY = Pattern.compile(SECRET, Pattern.CASE_INSENSITIVE);

    /** Where such a value ends depends on the driver, so everything after its name goes. */
    private static final Pattern SETTING = Pattern.compile(
            "(" + SECRET + "[\\w.-]{0,40}(?:\\s*=|\"\\s*:)).*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** An {@code @} after a port and a setting, as in {@code host:5432/db?user=a@b}, does not end user info. */
    private static final Pattern USER_INFO = Pattern.compile("(://)(?:[^\\s:/@]*:(?!\\d+[/;?,])[^\\n]*|[^\\s=]*)@");

    private static final Pattern ORACLE_USER =
            Pattern.compile("(jdbc:oracle:\\w+:)[^\\n@][^\\n]*@", Pattern.CASE_INSENSITIVE);

    private Details() {}

    /** The keys of nested maps are joined with dots. */
    static Map<String, String> shown(Map<String, ?> details) {
        Map<String, String> shown = new LinkedHashMap<>();
        details.forEach((key, value) -> add(key, value, 1, shown));
        return Collections.unmodifiableMap(shown);
    }

    private static void add(String key, @Nullable Object value, int depth, Map<String, String> shown) {
        if (value == null || shown.size() == MAX_ENTRIES) {
            return;
        }
        if (SECRET_KEY.matcher(key).find()) {
            shown.put(masked(key), MASK);
        } else if (!(value instanceof Map<?, ?> nested)) {
            shown.put(masked(key), masked(ObjectUtils.nullSafeToString(value)));
        } else if (depth < MAX_DEPTH) {
            nested.forEach((inner, its) -> add(key + "." + inner, its, depth + 1, shown));
        }
    }

    static String masked(String text) {
        String masked = SETTING.matcher(text).replaceAll("$1" + MASK);
        masked = USER_INFO.matcher(masked).replaceAll("$1" + MASK + "@");
        masked = ORACLE_USER.matcher(masked).replaceAll("$1" + MASK + "@");
        return StringUtils.truncate(masked, MAX_LENGTH);
    }
}
