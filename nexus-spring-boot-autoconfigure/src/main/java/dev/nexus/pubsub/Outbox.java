package dev.nexus.pubsub;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Phases;
import dev.nexus.core.pipeline.ShutdownStage;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/** Holds what transactions publish, and after their commit sends it until the transport accepts it. */
final class Outbox extends ShutdownStage {

    private static final Log logger = LogFactory.getLog(Topic.class);
    private static final Duration MIN_BACKOFF = Duration.ofMillis(100);
    private static final Duration MAX_BACKOFF = Duration.ofSeconds(5);

    private final Sender sender;
    private final MeterRegistry meters;
    private final int capacity;
    private final Duration patience;
    private final Semaphore places;
    private final Disposable.Composite sending = Disposables.composite();
    private final AtomicBoolean failing = new AtomicBoolean();

    Outbox(Sender sender, MeterRegistry meters, int capacity, Duration patience) {
        super(Phases.OUTBOX);
        this.sender = sender;
        this.meters = meters;
        this.capacity = capacity;
        this.patience = patience;
        this.places = new Semaphore(capacity);
        Gauge.builder("nexus.topic.outbox", this, Outbox::size).register(meters);
    }

    /** Takes a place while the transaction can still roll back for the lack of one. */
    void reserve(Publication publication) {
        if (!places.tryAcquire()) {
            NexusException full =
                    NexusException.unavailable("Too many messages are waiting to be published; try again later");
            logger.warn(
                    capacity + " messages from transactions wait to be sent, which is nexus.pubsub.outbox-capacity");
            publication.failed(full);
            throw full;
        }
    }

    void drop(List<Publication> publications) {
        publications.forEach(Publication::rolledBack);
        places.release(publications.size());
    }

    /** Sends the messages of one transaction, in order. */
    void send(List<Publication> publications) {
        Disposable.Swap batch = Disposables.swap();
        sending.add(batch);
        batch.update(Flux.fromIterable(publications)
                .concatMap(this::sendUntilAccepted)
                .doFinally(signal -> sending.remove(batch))
                .subscribe());
    }

    private Mono<Void> sendUntilAccepted(Publication publication) {
        return sender.send(publication)
                .retryWhen(Retry.backoff(Long.MAX_VALUE, MIN_BACKOFF)
                        .maxBackoff(MAX_BACKOFF)
                        .doBeforeRetry(retry -> noteFailure(publication, retry.failure())))
                .doOnSuccess(nothing -> {
                    publication.accepted();
                    places.release();
                    if (failing.compareAndSet(true, false)) {
                        logger.info("Messages from committed transactions are being published again");
                    }
                });
    }

    private void noteFailure(Publication publication, Throwable failure) {
        meters.counter("nexus.topic.publish.retries", "topic", publication.topic())
                .increment();
        if (failing.compareAndSet(false, true)) {
            logger.warn(
                    "A message to " + publication.topic()
                            + " from a committed transaction was not accepted, and is retried until it is",
                    failure);
        }
    }

    private int size() {
        return capacity - places.availablePermits();
    }

    /** Waits until nothing is left to send, and tells whether that came in time. */
    private boolean awaitEmpty() {
        try {
            if (places.tryAcquire(capacity, patience.toMillis(), TimeUnit.MILLISECONDS)) {
                places.release(capacity);
                return true;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    @Override
    protected void onShutdown() {
        if (!awaitEmpty()) {
            logger.error(size() + " messages from transactions could not be published before shutdown, and are lost");
            sending.dispose();
        }
    }
}
