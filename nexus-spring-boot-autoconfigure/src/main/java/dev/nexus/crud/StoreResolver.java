package dev.nexus.crud;

import dev.nexus.Call;

/**
 * A bean that picks the store for each call, as for tenants or read replicas. It runs on a worker thread and may block.
 */
@FunctionalInterface
public interface StoreResolver<T, ID> {

    /** Returns the store for this call, or throws to refuse it. */
    Store<T, ID> resolve(Call call);

    /** Returns the store for a call that only lists or gets; by default that of {@link #resolve}. */
    default Store<T, ID> resolveForReading(Call call) {
        return resolve(call);
    }
}
