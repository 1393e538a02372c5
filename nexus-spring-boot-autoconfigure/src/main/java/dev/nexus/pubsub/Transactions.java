package dev.nexus.pubsub;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.transaction.reactive.TransactionContext;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Ties publications to Spring's transactions. It is loaded only if spring-tx is present. */
final class Transactions {

    private static final Log logger = LogFactory.getLog(Topic.class);

    private final Outbox outbox;

    Transactions(Outbox outbox) {
        this.outbox = outbox;
    }

    /**
     * Holds a publication for the transaction of this Reactor context or this thread, and tells whether there is one.
     */
    boolean hold(Publication publication, ContextView context) {
        Held held = ofContext(context).or(this::ofThread).orElse(null);
        if (held != null) {
            outbox.reserve(publication);
            held.add(publication);
        }
        return held != null;
    }

    private Optional<Held> ofThread() {
        if (!TransactionSynchronizationManager.isSynchronizationActive()
                || !TransactionSynchronizationManager.isActualTransactionActive()) {
            return Optional.empty();
        }
        return Optional.of(among(TransactionSynchronizationManager.getSynchronizations(), OnThread.class)
                .orElseGet(() -> {
                    OnThread held = new OnThread();
                    TransactionSynchronizationManager.registerSynchronization(held);
                    return held;
                }));
    }

    private Optional<Held> ofContext(ContextView context) {
        return context.<TransactionContext>getOrEmpty(TransactionContext.class)
                .map(org.springframework.transaction.reactive.TransactionSynchronizationManager::new)
                .filter(transaction -> transaction.isSynchronizationActive() && transaction.isActualTransactionActive())
                .map(transaction -> among(transaction.getSynchronizations(), InContext.class)
                        .orElseGet(() -> {
                            InContext held = new InContext();
                            transaction.registerSynchronization(held);
                            return held;
                        }));
    }

    private Optional<Held> among(List<?> synchronizations, Class<? extends Held> kind) {
        return synchronizations.stream()
                .filter(kind::isInstance)
                .map(Held.class::cast)
                .filter(held -> held.belongsTo(outbox))
                .findFirst();
    }

    /** What one transaction has published. */
    private class Held {

        private final List<Publication> publications = new ArrayList<>();

        boolean belongsTo(Outbox other) {
            return outbox.equals(other);
        }

        synchronized void add(Publication publication) {
            publications.add(publication);
        }

        synchronized int size() {
            return publications.size();
        }

        synchronized void dropFrom(int index) {
            List<Publication> undone = publications.subList(Math.min(index, size()), size());
            outbox.drop(undone);
            undone.clear();
        }

        /** Both kinds of transaction use the same numbers. */
        synchronized void complete(int status) {
            if (status == TransactionSynchronization.STATUS_COMMITTED) {
                outbox.send(List.copyOf(publications));
                return;
            }
            if (status == TransactionSynchronization.STATUS_UNKNOWN) {
                logger.warn("It is unknown whether a transaction committed, so its " + size()
                        + " messages are not published");
            }
            dropFrom(0);
        }
    }

    private final class OnThread extends Held implements TransactionSynchronization {

        private final IdentityHashMap<Object, Integer> savepoints = new IdentityHashMap<>();

        @Override
        public void savepoint(Object savepoint) {
            savepoints.put(savepoint, size());
        }

        /** A savepoint that is not known here was set before the first publication. */
        @Override
        public void savepointRollback(Object savepoint) {
            dropFrom(savepoints.getOrDefault(savepoint, 0));
        }

        @Override
        public void afterCompletion(int status) {
            complete(status);
        }
    }

    private final class InContext extends Held
            implements org.springframework.transaction.reactive.TransactionSynchronization {

        @Override
        public Mono<Void> afterCompletion(int status) {
            return Mono.fromRunnable(() -> complete(status));
        }
    }
}
