package dev.nexus.core.habits;

/** Where in an HTTP request a parameter's annotation says that its value is. */
public enum Place {
    /** Wherever the caller puts the arguments. */
    ANY,
    PATH,
    QUERY,
    PART,
    BODY,
    HEADER,
    COOKIE;

    /** Tells whether a value can only be text there. */
    public boolean holdsText() {
        return this == PATH || this == QUERY || isHeader();
    }

    /** Tells whether it is outside the arguments on every transport. */
    public boolean isHeader() {
        return this == HEADER || this == COOKIE;
    }
}
