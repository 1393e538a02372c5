package dev.nexus.client.internal.dump;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON text with comments, and where it is.
 *
 * @param name its key, if it is a member of an object
 * @param nameStart where the key starts, or else the value
 * @param end the offset after its last character
 * @param string a string's contents; empty for the other kinds
 */
record SourceValue(
        Kind kind,
        String name,
        int nameStart,
        int start,
        int end,
        String string,
        List<SourceValue> children,
        boolean trailingComma) {

    enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        NULL,
        OTHER
    }

    /** Of two members with one name the last counts, as in TypeScript. */
    @Nullable
    SourceValue member(String key) {
        return children.stream()
                .filter(child -> child.name.equals(key))
                .reduce((first, second) -> second)
                .orElse(null);
    }
}
