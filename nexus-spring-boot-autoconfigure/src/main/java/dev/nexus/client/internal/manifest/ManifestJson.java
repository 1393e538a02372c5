package dev.nexus.client.internal.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Writes and reads a manifest, the same on every machine and whatever the application's Jackson settings are. */
public final class ManifestJson {

    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
            .withConfigOverride(
                    boolean.class,
                    flag -> flag.setInclude(JsonInclude.Value.construct(JsonInclude.Include.NON_DEFAULT, null)))
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();
    private static final DefaultIndenter LINES = new DefaultIndenter("  ", "\n");

    private ManifestJson() {}

    /** Returns indented JSON that ends in a line break. */
    public static String pretty(Object value) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(LINES)
                .withArrayIndenter(LINES);
        return JSON.writer().with(printer).writeValueAsString(value) + "\n";
    }

    public static String compact(Object value) {
        return JSON.writeValueAsString(value);
    }

    /** Throws a {@code JacksonException} if the text is no manifest. */
    public static Manifest read(String json) {
        return JSON.readValue(json, Manifest.class);
    }
}
