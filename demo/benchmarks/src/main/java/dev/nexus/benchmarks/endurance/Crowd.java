package dev.nexus.benchmarks.endurance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** Threads that each repeat one visit until the crowd is closed, and what came of the visits. */
final class Crowd implements AutoCloseable {

    private static final int FAULTS_SHOWN = 5;

    private final List<Thread> threads = new ArrayList<>();
    private final Map<String, LongAdder> visits = new ConcurrentSkipListMap<>();
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();
    private final AtomicLong faultCount = new AtomicLong();
    private volatile boolean closed;

    /** Throws if the server does something that it should not. */
    interface Visit {
        void make() throws Exception;
    }

    void add(String kind, int clients, Duration pause, Visit visit) {
        LongAdder made = visits.computeIfAbsent(kind, name -> new LongAdder());
        for (int client = 0; client < clients; client++) {
            Thread thread = new Thread(() -> repeat(kind, pause, visit, made), kind);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    private void repeat(String kind, Duration pause, Visit visit, LongAdder made) {
        while (!closed) {
            try {
                visit.make();
                made.increment();
            } catch (Exception e) {
                if (faultCount.incrementAndGet() <= FAULTS_SHOWN) {
                    faults.add(kind + ": " + e);
                }
            }
            LockSupport.parkNanos(pause.toNanos());
        }
    }

    long faultCount() {
        return faultCount.get();
    }

    List<String> firstFaults() {
        return List.copyOf(faults);
    }

    String visits() {
        return visits.entrySet().stream()
                .map(kind ->
                        String.format(Locale.ROOT, "%,d %s", kind.getValue().sum(), kind.getKey()))
                .collect(Collectors.joining(", "));
    }

    /** Waits for the visits that have begun. */
    @Override
    public void close() {
        closed = true;
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
