package dev.nexus.trace.internal;

import java.util.function.Consumer;

/** An entry of the buffer. */
public sealed interface Recorded permits Segment, CallError {

    /** Returns its number, which counts all entries from 1. */
    long seq();

    /** Runs the action of this case. */
    void visit(Consumer<Segment> segment, Consumer<CallError> error);
}
