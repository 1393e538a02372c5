package dev.nexus.trace.internal.recording;

import dev.nexus.trace.internal.Status;
import dev.nexus.trace.internal.TraceBuffer.Shelf;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The spans under one local root. Only their observations refer to it, so a trace that is not kept needs no clearing
 * up, and only that trace's own threads ever meet at its lock.
 */
final class LocalTrace {

    private static final int MAX_SPANS = 200;

    /** A root that is older may be a stream, whose end a failure should not wait for. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    final OpenSpan root;

    private @Nullable Shelf shelf;
    private @Nullable OpenSpan last;
    private int count;
    private int dropped;
    private boolean slow;
    private boolean due;
    private boolean ignored;
    private boolean failedCall;

    LocalTrace(OpenSpan root) {
        this.root = root;
    }

    /** Is called before any other span knows this trace, as is {@link #ignore}. */
    void keepOn(@Nullable Shelf chosen) {
        this.shelf = chosen;
    }

    void ignore() {
        this.ignored = true;
    }

    boolean isIgnored() {
        return ignored;
    }

    synchronized void noteFailedCall() {
        failedCall = true;
    }

    synchronized boolean hasFailedCall() {
        return failedCall;
    }

    /** Takes an ended span, and returns what is to be stored now, if anything. */
    synchronized @Nullable Batch end(OpenSpan span, boolean slowSpan) {
        boolean notable = slowSpan || span.status != Status.OK;
        slow |= slowSpan;
        if (notable && shelf != Shelf.FAULTS) {
            shelf = span.status == Status.ERROR ? Shelf.FAULTS : Shelf.NOTABLE;
        }
        due |= span == root || (notable && span.startNanos + span.durationNanos - root.startNanos > PATIENCE_NANOS);
        if (span != root && count >= MAX_SPANS && !(notable && (due || count < 2 * MAX_SPANS))) {
            dropped++;
            return null;
        }
        count++;
        span.previous = last;
        last = span;
        return due && shelf != null ? drain(shelf) : null;
    }

    private Batch drain(Shelf where) {
        ArrayDeque<OpenSpan> spans = new ArrayDeque<>();
        for (OpenSpan span = last; span != null; span = span.previous) {
            spans.addFirst(span);
        }
        Batch batch = new Batch(where, List.copyOf(spans), dropped, slow);
        last = null;
        dropped = 0;
        return batch;
    }

    /** Spans in the order in which they ended. */
    record Batch(Shelf shelf, List<OpenSpan> spans, int dropped, boolean slow) {}
}
