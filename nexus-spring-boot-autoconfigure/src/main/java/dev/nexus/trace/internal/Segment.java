package dev.nexus.trace.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Spans of one trace that were stored together. A trace has one for each request or delivery in it, or more. */
public record Segment(long seq, String traceId, List<Span> spans, int droppedSpans, boolean slow) implements Recorded {

    @Override
    public void visit(Consumer<Segment> segment, Consumer<CallError> error) {
        segment.accept(this);
    }

    /** Returns the same, with this unit on each span that has none. */
    public Segment in(@Nullable String unit) {
        return new Segment(
                seq, traceId, spans.stream().map(span -> span.in(unit)).toList(), droppedSpans, slow);
    }
}
