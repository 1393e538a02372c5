package dev.nexus.core.types;

/** One class can have two shapes, because of read-only and write-only properties, creators and defaults. */
public enum Direction {
    /** What Jackson reads. */
    INPUT,
    /** What Jackson writes. */
    OUTPUT
}
