package dev.nexus.trace.internal;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a span ended, from best to worst. */
public enum Status {
    OK,
    /** By the caller's fault. */
    REFUSED,
    ERROR;

    @JsonValue
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
