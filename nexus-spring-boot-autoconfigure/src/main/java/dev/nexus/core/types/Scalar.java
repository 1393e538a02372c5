package dev.nexus.core.types;

/** The values that have no described parts. A time with a custom pattern is a plain {@link #STRING}. */
public enum Scalar implements WireType {
    STRING("a string"),
    BOOLEAN("true or false"),
    /** Fits in 32 bits. */
    INT("an integer"),
    LONG("an integer"),
    BIG_INTEGER("an integer"),
    DOUBLE("a number"),
    BIG_DECIMAL("a number"),
    UUID("a UUID"),
    URI("a URI"),
    DATE("a date such as 2026-01-31"),
    /** A time of day with no offset. */
    LOCAL_TIME("a time such as 09:30:00"),
    /** A time of day with an offset. */
    TIME("a time with an offset, such as 09:30:00Z"),
    /** A date and time with no offset. */
    LOCAL_DATE_TIME("a date and time such as 2026-01-31T09:30:00"),
    /** An RFC 3339 date and time. */
    DATE_TIME("a date and time with an offset, such as 2026-01-31T09:30:00Z"),
    DURATION("a duration such as PT1H30M"),
    /** A Base64 string. */
    BYTES("Base64 text"),
    /** Any JSON value. */
    JSON("JSON"),
    /** An upload or a download, which travels outside JSON. */
    FILE("a file");

    private final String expectation;

    Scalar(String expectation) {
        this.expectation = expectation;
    }

    @Override
    public Kind kind() {
        return Kind.SCALAR;
    }

    /** Completes the sentence "must be ...". */
    public String expectation() {
        return expectation;
    }

    public boolean isInteger() {
        return this == INT || this == LONG || this == BIG_INTEGER;
    }

    public boolean isNumber() {
        return isInteger() || this == DOUBLE || this == BIG_DECIMAL;
    }
}
