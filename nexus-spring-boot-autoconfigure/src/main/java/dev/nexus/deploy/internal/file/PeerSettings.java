package dev.nexus.deploy.internal.file;

import dev.nexus.core.wiring.WiringProblems;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.util.Assert;

/**
 * How to call one unit.
 *
 * @param urls of its replicas, with no slash at the end
 * @param prefix what stands between those and its routes
 */
public record PeerSettings(
        String name,
        List<String> urls,
        String prefix,
        Duration timeout,
        int retries,
        @Nullable String minVersion,
        @Nullable String token) {

    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

    /** Returns the variable that holds a unit's URLs when the file has none. */
    public static String urlVariable(String unit) {
        return unit.toUpperCase(Locale.ROOT).replace('-', '_') + "_URL";
    }

    static PeerSettings read(
            String name,
            Setting entry,
            Values values,
            Supplier<List<Values.Item>> defaultUrls,
            String prefix,
            WiringProblems problems) {
        entry.allowOnly(List.of("urls", "timeout", "retries", "min_version", "auth"), problems);
        List<Values.Item> given = values.list(entry.child("urls"));
        List<String> urls = (given == null || given.isEmpty() ? defaultUrls.get() : given)
                .stream().map(item -> url(item, problems)).distinct().toList();
        Duration timeout = values.parsed(
                entry.child("timeout"), PeerSettings::timeout, "a duration from 1ms to 1d, with its unit, such as 2s");
        return new PeerSettings(
                name,
                urls,
                prefix,
                Objects.requireNonNullElse(timeout, DEFAULT_TIMEOUT),
                Objects.requireNonNullElse(values.number(entry.child("retries"), 0, 10), 0),
                values.text(entry.child("min-version")),
                token(entry, values, problems));
    }

    static @Nullable String token(Setting entry, Values values, WiringProblems problems) {
        Setting auth = entry.child("auth");
        auth.allowOnly(List.of("type", "token"), problems);
        values.choice(auth.child("type"), "bearer");
        String token = values.text(auth.child("token"));
        if (auth.isWritten() && token == null && auth.child("token").isBlank()) {
            problems.add(auth.where(), auth.key() + " has no token.", "Add one, as in 'token: ${PEER_TOKEN}'.");
        } else if (token != null && !token.matches("[\\x21-\\x7e]+")) {
            problems.add(
                    auth.child("token").where(),
                    "The token has a space or a character that a header cannot carry.",
                    "Use visible ASCII characters.");
        }
        return token;
    }

    /** A bare number could be seconds or milliseconds. */
    private static Duration timeout(String text) {
        Assert.isTrue(!text.matches("\\d+"), "No unit");
        Duration timeout = DurationStyle.detectAndParse(text.replace(" ", ""));
        Assert.isTrue(timeout.toMillis() >= 1 && timeout.compareTo(Duration.ofDays(1)) <= 0, "Out of range");
        return timeout;
    }

    private static String url(Values.Item item, WiringProblems problems) {
        Matcher url = Pattern.compile("(?i)(https?)(://[\\w.\\[\\]:-]+(?:/[\\w.~%-]+)*+)/*")
                .matcher(item.text());
        if (!url.matches()) {
            problems.add(
                    item.where(),
                    "A peer's URL must start with http:// or https://, and have no user, query or space.",
                    "Write it like http://users.internal:8081.");
            return item.text();
        }
        return url.group(1).toLowerCase(Locale.ROOT) + url.group(2);
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return name + " at " + urls;
    }
}
