package dev.nexus.trace.internal;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The latest so many items. Neither writers nor readers ever wait. */
final class Ring<T> {

    private final AtomicReferenceArray<T> slots;
    private final AtomicLong written = new AtomicLong();

    Ring(int size) {
        this.slots = new AtomicReferenceArray<>(Math.max(1, size));
    }

    void add(T item) {
        slots.set((int) (written.getAndIncrement() % slots.length()), item);
    }

    /** Returns the items in no particular order. */
    Stream<T> items() {
        return IntStream.range(0, slots.length()).mapToObj(slots::get).filter(Objects::nonNull);
    }
}
