package dev.nexus.crud;

import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/** Holds work back until the thread's transaction has committed. */
final class AfterCommit {

    private static final boolean TRANSACTIONS_PRESENT = ClassUtils.isPresent(
            "org.springframework.transaction.support.TransactionSynchronizationManager",
            AfterCommit.class.getClassLoader());

    private AfterCommit() {}

    /** With no transaction, the work is done at once. */
    static void run(Runnable work) {
        if (!TRANSACTIONS_PRESENT || !Deferred.register(work)) {
            work.run();
        }
    }

    /** Loaded only where Spring's transactions are. */
    private record Deferred(Runnable work) implements TransactionSynchronization {

        static boolean register(Runnable work) {
            boolean active = TransactionSynchronizationManager.isSynchronizationActive()
                    && TransactionSynchronizationManager.isActualTransactionActive();
            if (active) {
                TransactionSynchronizationManager.registerSynchronization(new Deferred(work));
            }
            return active;
        }

        @Override
        public void afterCommit() {
            work.run();
        }
    }
}
