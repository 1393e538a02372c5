package dev.nexus.trace.internal;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * The latest traces and errors. Each kind has a share of its own, so that a flood of successes or of refusals cannot
 * push out the one failure that somebody is looking for.
 */
public final class TraceBuffer implements TraceSource {

    /** A trace whose id comes from the caller and starts with these digits is always kept. */
    public static final String KEPT_PREFIX = "7e577e57";

    private static final int ERRORS_PER_OPERATION = 5;

    private final int capacity;
    private final Duration slow;
    private final AtomicLong sequence = new AtomicLong();
    private final Map<Shelf, Ring<Segment>> shelves = new EnumMap<>(Shelf.class);
    private final Ring<CallError> faults;
    private final Ring<CallError> refusals;
    private final Map<String, Ring<CallError>> byOperation = new ConcurrentHashMap<>();

    public TraceBuffer(int capacity, Duration slow) {
        this.capacity = capacity;
        this.slow = slow;
        for (Shelf shelf : Shelf.values()) {
            shelves.put(shelf, new Ring<>(capacity / (shelf == Shelf.ORDINARY ? 2 : 4)));
        }
        this.faults = new Ring<>(capacity / 2);
        this.refusals = new Ring<>(capacity / 2);
    }

    public int capacity() {
        return capacity;
    }

    public Duration slow() {
        return slow;
    }

    /** Returns the number of the newest entry, which may be a moment from being readable. */
    public long lastSeq() {
        return sequence.get();
    }

    public void add(Shelf shelf, LongFunction<Segment> numbered) {
        Objects.requireNonNull(shelves.get(shelf)).add(numbered.apply(sequence.incrementAndGet()));
    }

    public void add(LongFunction<CallError> numbered) {
        CallError error = numbered.apply(sequence.incrementAndGet());
        (error.status() >= 500 ? faults : refusals).add(error);
        if (error.service() != null) {
            byOperation
                    .computeIfAbsent(error.operation(), id -> new Ring<>(ERRORS_PER_OPERATION))
                    .add(error);
        }
    }

    /** Returns the segments in no particular order. */
    public Stream<Segment> segments() {
        return shelves.values().stream().flatMap(Ring::items);
    }

    @Override
    public List<Segment> segmentsOf(String traceId) {
        return segments().filter(segment -> segment.traceId().equals(traceId)).toList();
    }

    /** Returns the errors after a number, newest first. */
    public Collection<CallError> errorsAfter(long seq) {
        SortedMap<Long, CallError> errors = new TreeMap<>(Comparator.reverseOrder());
        Stream.concat(Stream.of(faults, refusals), byOperation.values().stream())
                .flatMap(Ring::items)
                .filter(error -> error.seq() > seq)
                .forEach(error -> errors.put(error.seq(), error));
        return errors.values();
    }

    /** The shares of the traces. */
    public enum Shelf {
        ORDINARY,
        /** Refused, slow or asked for. */
        NOTABLE,
        FAULTS
    }
}
