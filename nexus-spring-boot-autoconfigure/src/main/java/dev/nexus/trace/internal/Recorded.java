package dev.nexus.trace.internal;

/** An entry of the buffer. */
public sealed interface Recorded permits Segment, CallError {

    /** Returns its number, which counts all entries from 1. */
    long seq();
}
