package dev.nexus.crud;

import dev.nexus.WireName;
import org.jspecify.annotations.Nullable;

/**
 * One change that was made through a store.
 *
 * @param entity the entity as it was stored, or null if it was deleted
 */
public record StoreChange<T, ID>(Type type, ID id, @Nullable T entity) {

    /** What happened to the entity. */
    @WireName("StoreChangeType")
    public enum Type {
        /** It is new. */
        CREATED,
        /** It was replaced. */
        UPDATED,
        /** It was removed, or given its {@link DeletedDate}. */
        DELETED
    }
}
