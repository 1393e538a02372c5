package dev.nexus.client.internal.typescript;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;

/** The fixed text of the declarations: resources that type-check as modules of their own. */
final class Templates {

    private static final Pattern IMPORT = Pattern.compile("^import [^;]*;\\n+", Pattern.MULTILINE);
    private static final Pattern SLOT = Pattern.compile("(export interface (\\w+) )\\{}");

    private Templates() {}

    static String whole(String name) {
        try {
            return new ClassPathResource(name, Templates.class)
                    .getContentAsString(StandardCharsets.UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a template without its imports, for a file that also holds what they import. */
    static String part(String name) {
        return IMPORT.matcher(whole(name)).replaceAll("");
    }

    /** Gives each empty interface its body. It takes one pass, so nothing in a body is mistaken for a slot. */
    static String filled(String name, Map<String, Block> bodies) {
        return SLOT.matcher(part(name))
                .replaceAll(slot -> Matcher.quoteReplacement(slot.group(1)
                        + Objects.requireNonNull(bodies.get(slot.group(2))).text()));
    }
}
