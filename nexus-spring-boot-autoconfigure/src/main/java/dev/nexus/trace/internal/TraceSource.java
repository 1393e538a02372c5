package dev.nexus.trace.internal;

import java.util.List;

/** A bean that has parts of traces. A look-up by id asks every one, off the event loop, and merges what they have. */
@FunctionalInterface
public interface TraceSource {

    List<Segment> segmentsOf(String traceId);
}
