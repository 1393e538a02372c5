package dev.nexus.core.types;

import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.json.JsonMapper;

/** Writes JSON for files and terminals, with the same bytes on every system. */
public final class IndentedJson {

    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");

    private IndentedJson() {}

    /** Returns text that ends in a line break. */
    public static String of(Object value, JsonMapper mapper) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(LINES)
                .withArrayIndenter(LINES);
        return mapper.writer().with(printer).writeValueAsString(value) + "\n";
    }
}
