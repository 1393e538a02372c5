package dev.nexus.client.internal.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nexus.core.types.IndentedJson;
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

    private ManifestJson() {}

    /** Returns indented JSON that ends in a line break. */
    public static String pretty(Object value) {
        return IndentedJson.of(value, JSON);
    }

    public static String compact(Object value) {
        return JSON.writeValueAsString(value);
    }

    /** Throws a {@code JacksonException} if the text is no manifest. */
    public static Manifest read(String json) {
        return JSON.readValue(json, Manifest.class);
    }
}
