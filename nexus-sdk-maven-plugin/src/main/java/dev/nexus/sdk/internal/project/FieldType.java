package dev.nexus.sdk.internal.project;

/** What a field holds. */
public enum FieldType {
    STRING,
    TEXT,
    INT,
    FLOAT,
    BOOL,
    TIME,
    UUID,
    ENUM,
    JSON,
    STRINGS;

    /** Tells whether values can be compared, and so be sorted by or be unique. */
    public boolean isScalar() {
        return this != JSON && this != STRINGS;
    }

    public boolean isText() {
        return this == STRING || this == TEXT;
    }
}
