package dev.nexus.dashboard;

import dev.nexus.actuator.internal.Trace;
import dev.nexus.trace.internal.Recorded;
import dev.nexus.trace.internal.Segment;
import dev.nexus.trace.internal.TraceBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One viewer's place in the buffer, and the frames that move it on. */
final class Feed {

    /** For each of errors and traces, and for each tick. No person reads more. */
    private static final int MAX_LIVE = 25;

    private static final int MAX_REPLAYED = 500;

    private final TraceBuffer buffer;
    private final TrafficGauge traffic;
    private long sent;
    private int room = MAX_REPLAYED;

    /** The newest number at the tick before. An entry gets its number before it is stored, and by now it is. */
    private long settled;

    /** A number from before a restart may lie ahead, and then everything is new. */
    Feed(TraceBuffer buffer, TrafficGauge traffic, @Nullable Long since) {
        this.buffer = buffer;
        this.traffic = traffic;
        this.settled = buffer.lastSeq();
        if (since == null) {
            this.sent = settled;
        } else {
            this.sent = since < 0 || since > settled ? 0 : since;
        }
    }

    Object hello(String instance) {
        return Map.of("type", "hello", "instance", instance, "seq", settled);
    }

    List<Object> next() {
        List<Object> frames = new ArrayList<>();
        if (settled > sent) {
            addEvents(frames);
        }
        sent = settled;
        settled = buffer.lastSeq();
        room = MAX_LIVE;
        if (traffic.isDue()) {
            frames.add(Map.of("type", "traffic", "data", traffic.read()));
        }
        return frames;
    }

    private void addEvents(List<Object> frames) {
        List<Recorded> entries = Stream.concat(newest(buffer.errorsAfter(sent).stream()), newest(buffer.segments()))
                .sorted(Comparator.comparingLong(Recorded::seq))
                .toList();
        if (entries.size() < settled - sent) {
            frames.add(Map.of("type", "dropped", "count", settled - sent - entries.size()));
        }
        Map<String, List<Segment>> traces = new HashMap<>();
        entries.stream()
                .filter(Segment.class::isInstance)
                .forEach(entry -> traces.put(((Segment) entry).traceId(), new ArrayList<>()));
        buffer.segments()
                .filter(segment -> traces.containsKey(segment.traceId()))
                .forEach(segment ->
                        Objects.requireNonNull(traces.get(segment.traceId())).add(segment));
        for (Recorded entry : entries) {
            entry.visit(
                    segment -> {
                        List<Segment> whole = traces.getOrDefault(segment.traceId(), List.of());
                        frames.add(new Event(
                                "trace", entry.seq(), Trace.summaryOf(whole.isEmpty() ? List.of(segment) : whole)));
                    },
                    error -> {
                        frames.add(new Event("error", entry.seq(), error));
                        if (error.rejectsCaller()) {
                            frames.add(new Event("auth.reject", entry.seq(), error));
                        }
                    });
        }
    }

    private Stream<Recorded> newest(Stream<? extends Recorded> entries) {
        return entries.<Recorded>map(entry -> entry)
                .filter(entry -> entry.seq() > sent && entry.seq() <= settled)
                .sorted(Comparator.comparingLong(Recorded::seq).reversed())
                .limit(room);
    }

    record Event(String type, long seq, Object data) {}
}
