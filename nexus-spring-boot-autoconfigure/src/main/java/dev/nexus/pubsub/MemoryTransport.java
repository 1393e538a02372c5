package dev.nexus.pubsub;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Keeps messages in this process. One lock covers all subscriptions, so that a fan-out is all or nothing. */
final class MemoryTransport implements TopicTransport {

    private static final Log logger = LogFactory.getLog(Topic.class);

    private final NexusPubSubProperties.Memory limits;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition settled = lock.newCondition();
    private final Map<Subscription, MemoryQueue> queues = new LinkedHashMap<>();
    private final Map<String, List<Subscription>> byTopic = new HashMap<>();
    private final Set<Thread> consumers = new HashSet<>();
    private int inFlight;
    private volatile boolean stopped;

    MemoryTransport(NexusPubSubProperties.Memory limits) {
        this.limits = limits;
    }

    @Override
    public void declare(List<String> topics, List<Subscription> subscriptions) {
        for (Subscription subscription : subscriptions) {
            queues.put(subscription, new MemoryQueue(lock.newCondition()));
            byTopic.computeIfAbsent(subscription.topic(), topic -> new ArrayList<>())
                    .add(subscription);
        }
    }

    @Override
    public CompletableFuture<Boolean> publish(String topic, Message message) {
        List<Subscription> subscriptions = byTopic.getOrDefault(topic, List.of());
        return locked(() -> {
            for (Subscription subscription : subscriptions) {
                if (!queue(subscription).hasRoomFor(message, limits)) {
                    return CompletableFuture.failedFuture(full(subscription));
                }
            }
            subscriptions.forEach(subscription -> queue(subscription).add(message));
            if (stopped && !subscriptions.isEmpty()) {
                logger.warn("A message to " + topic
                        + " was published after its subscribers had stopped, and ends with this process");
            }
            return CompletableFuture.completedFuture(!subscriptions.isEmpty());
        });
    }

    private NexusException full(Subscription subscription) {
        return new NexusException(
                ErrorCode.UNAVAILABLE,
                "The topic " + subscription.topic() + " is full; try again later",
                new IllegalStateException(
                        "%s holds %s. Replay or discard its dead letters, or raise nexus.pubsub.memory.capacity or max-total-size."
                                .formatted(subscription, queue(subscription).backlog())));
    }

    @Override
    public void start(Map<Subscription, Receiver> receivers) {
        stopped = false;
        receivers.forEach((subscription, receiver) -> {
            for (int i = 1; i <= subscription.concurrency(); i++) {
                Thread thread =
                        new Thread(() -> consume(queue(subscription), receiver), "nexus-" + subscription + "-" + i);
                thread.setDaemon(true);
                locked(() -> consumers.add(thread));
                thread.start();
            }
        });
    }

    private void consume(MemoryQueue queue, Receiver receiver) {
        for (Message message = take(queue); message != null; message = take(queue)) {
            Verdict verdict = null;
            try {
                verdict = receiver.receive(message);
            } catch (InterruptedException e) {
                logger.debug("A delivery was interrupted", e);
            } catch (RuntimeException | Error e) {
                logger.error("A delivery failed outside its subscriber", e);
                verdict = new Verdict.Dead(e.getClass().getSimpleName());
            }
            settle(queue, message, verdict);
        }
    }

    /** Returns the next message, or null once this thread is to end. */
    private @Nullable Message take(MemoryQueue queue) {
        lock.lock();
        try {
            while (consumers.contains(Thread.currentThread())) {
                // A subscriber may have left the flag set, which must not fail the next message.
                boolean unused = Thread.interrupted();
                Message message = queue.poll();
                if (message != null) {
                    inFlight++;
                    return message;
                }
                try {
                    queue.awaitChange();
                } catch (InterruptedException e) {
                    logger.trace("A waiting consumer was interrupted", e);
                }
            }
            return null;
        } finally {
            lock.unlock();
        }
    }

    private void settle(MemoryQueue queue, Message message, @Nullable Verdict verdict) {
        lock.lock();
        try {
            if (verdict == null) {
                queue.putBack(message);
            } else {
                queue.settle(message, verdict);
            }
            inFlight--;
            settled.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Nothing here outlives the process, so the messages that wait are handled first. */
    @Override
    public void stop(Duration patience) {
        lock.lock();
        try {
            long left = patience.toNanos();
            while (left > 0 && (inFlight > 0 || queues.values().stream().anyMatch(MemoryQueue::hasWork))) {
                left = settled.awaitNanos(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            consumers.forEach(Thread::interrupt);
            consumers.clear();
            stopped = true;
            queues.forEach(MemoryTransport::warnOfLeftovers);
            lock.unlock();
        }
    }

    private static void warnOfLeftovers(Subscription subscription, MemoryQueue queue) {
        Backlog left = queue.backlog();
        if (left.waiting() + left.retrying() + left.dead() > 0) {
            logger.warn("%s stops with %d waiting messages, %d retries and %d dead letters, which end with this process"
                    .formatted(subscription, left.waiting(), left.retrying(), left.dead()));
        }
    }

    @Override
    public Backlog backlog(Subscription subscription) {
        return locked(queue(subscription)::backlog);
    }

    @Override
    public List<DeadLetter> deadLetters(Subscription subscription, int limit) {
        return locked(() -> queue(subscription).deadLetters(limit));
    }

    @Override
    public int replay(Subscription subscription, @Nullable String id) {
        return locked(() -> queue(subscription).replay(id));
    }

    @Override
    public int discard(Subscription subscription, @Nullable String id) {
        return locked(() -> queue(subscription).discard(id));
    }

    private MemoryQueue queue(Subscription subscription) {
        return Objects.requireNonNull(queues.get(subscription));
    }

    private <T> T locked(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
