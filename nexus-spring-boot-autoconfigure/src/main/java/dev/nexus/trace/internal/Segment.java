package dev.nexus.trace.internal;

import java.util.List;

/** Spans of one trace that were stored together. A trace has one for each request or delivery in it, or more. */
public record Segment(long seq, String traceId, List<Span> spans, int droppedSpans, boolean slow) implements Recorded {}
