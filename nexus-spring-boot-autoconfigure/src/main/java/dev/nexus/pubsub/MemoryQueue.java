package dev.nexus.pubsub;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.locks.Condition;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages of one subscription in memory. {@link MemoryTransport}'s lock guards it. */
final class MemoryQueue {

    private final ArrayDeque<TopicTransport.Message> waiting = new ArrayDeque<>();
    private final PriorityQueue<Delayed> retrying =
            new PriorityQueue<>((one, other) -> Long.signum(one.due() - other.due()));
    private final Map<String, Dead> dead = new LinkedHashMap<>();
    private final Condition changed;
    private int count;
    private long bytes;

    MemoryQueue(Condition changed) {
        this.changed = changed;
    }

    private static long sizeOf(TopicTransport.Message message) {
        long size = message.body().length;
        for (Map.Entry<String, String> header : message.info().headers().entrySet()) {
            size += header.getKey().length() + header.getValue().length();
        }
        return size;
    }

    private static TopicTransport.Message attempt(TopicTransport.Message message, int attempt) {
        return new TopicTransport.Message(
                new MessageInfo(message.info().id(), attempt, message.info().headers()), message.body());
    }

    boolean hasRoomFor(TopicTransport.Message message, NexusPubSubProperties.Memory limits) {
        return count < limits.capacity()
                && bytes + sizeOf(message) <= limits.maxTotalSize().toBytes();
    }

    /** The message keeps its place until it is handled or discarded, so a retry or a dead letter always has room. */
    void add(TopicTransport.Message message) {
        count++;
        bytes += sizeOf(message);
        putBack(message);
    }

    void putBack(TopicTransport.Message message) {
        waiting.add(message);
        changed.signal();
    }

    TopicTransport.@Nullable Message poll() {
        return isRetryDue() ? retrying.remove().message() : waiting.poll();
    }

    boolean hasWork() {
        return !waiting.isEmpty() || isRetryDue();
    }

    private boolean isRetryDue() {
        return untilNextRetry() <= 0;
    }

    private long untilNextRetry() {
        Delayed next = retrying.peek();
        return next == null ? Long.MAX_VALUE : next.due() - System.nanoTime();
    }

    /** May return early; the caller looks again. */
    @SuppressWarnings("WaitNotInLoop")
    void awaitChange() throws InterruptedException {
        long unused = changed.awaitNanos(untilNextRetry());
    }

    void settle(TopicTransport.Message message, TopicTransport.Verdict verdict) {
        MessageInfo info = message.info();
        if (verdict instanceof TopicTransport.Verdict.Retry retry) {
            retrying.add(new Delayed(
                    attempt(message, info.attempt() + 1),
                    System.nanoTime() + retry.delay().toNanos()));
            changed.signalAll();
        } else if (verdict instanceof TopicTransport.Verdict.Dead given) {
            dead.put(info.id(), new Dead(message, given.reason(), Instant.now()));
        } else {
            release(message);
        }
    }

    private void release(TopicTransport.Message message) {
        count--;
        bytes -= sizeOf(message);
    }

    TopicTransport.Backlog backlog() {
        return new TopicTransport.Backlog(waiting.size(), retrying.size(), dead.size());
    }

    List<DeadLetter> deadLetters(int limit) {
        return dead.values().stream().limit(limit).map(Dead::toLetter).toList();
    }

    int replay(@Nullable String id) {
        return removeDead(id, message -> putBack(attempt(message, 1)));
    }

    int discard(@Nullable String id) {
        return removeDead(id, this::release);
    }

    private int removeDead(@Nullable String id, Consumer<TopicTransport.Message> then) {
        List<Dead> found = id == null
                ? List.copyOf(dead.values())
                : Stream.ofNullable(dead.get(id)).toList();
        for (Dead letter : found) {
            dead.remove(letter.message().info().id());
            then.accept(letter.message());
        }
        return found.size();
    }

    private record Delayed(TopicTransport.Message message, long due) {}

    private record Dead(TopicTransport.Message message, String reason, Instant time) {

        DeadLetter toLetter() {
            MessageInfo info = message.info();
            return new DeadLetter(
                    info.id(),
                    new String(message.body(), StandardCharsets.UTF_8),
                    info.headers(),
                    reason,
                    info.attempt(),
                    time);
        }
    }
}
