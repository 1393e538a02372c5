package dev.nexus.core.types;

/** Whether a property's key is always there. */
public enum Presence {
    /** Always written, or required from the caller. */
    ALWAYS,
    /** May be left out. */
    OPTIONAL,
    /** Is left out instead of being written as null, and perhaps in other cases too. Output only. */
    OPTIONAL_NEVER_NULL
}
