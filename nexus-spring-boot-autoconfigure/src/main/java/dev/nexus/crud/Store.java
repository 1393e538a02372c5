package dev.nexus.crud;

import dev.nexus.NexusException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Keeps entities of one type. Its methods may block, and are called from many threads at once. A {@link NexusException}
 * or one of Spring's data-access exceptions reaches the caller with its code.
 *
 * @param <T> a record or a bean, whose id is the property annotated {@code @Id}, or else the one named {@code id}
 * @param <ID> {@code String}, {@code UUID} or an integer type
 */
public interface Store<T, ID> {

    /** Returns a store that keeps up to 100,000 entities in this process. */
    static <T, ID> Store<T, ID> inMemory(Class<T> type) {
        return inMemory(type, MemoryStore.DEFAULT_CAPACITY);
    }

    /**
     * Returns a store that keeps entities in this process, and refuses further ones with {@code UNAVAILABLE} when it is
     * full.
     */
    static <T, ID> Store<T, ID> inMemory(Class<T> type, int capacity) {
        return new MemoryStore<>(EntityModel.of(type), capacity);
    }

    /**
     * Returns a store over a repository bean of Spring Data JDBC or JPA, whose interface need not declare paging.
     *
     * @param repository a {@code CrudRepository<T, ID>}, which is checked at start-up. If this signature named that
     *     type, an application without Spring Data could neither mock nor introspect a store.
     */
    static <T, ID> Store<T, ID> of(Object repository) {
        return new RepositoryStore<>(repository);
    }

    /** Returns one page, in exactly the order asked for, with the number of all entities. */
    ListPage<T> list(ListOptions options);

    Optional<T> find(ID id);

    /**
     * Stores a new entity and returns it as stored. It assigns an id if the entity's is null or 0, and fails with
     * {@code CONFLICT} instead of overwriting.
     */
    T create(T entity);

    /**
     * Replaces an entity with what {@code change} makes of it, and returns that as stored; nothing if the id is
     * unknown. Another writer's change between the reading and the writing must not be lost: lock, or fail with
     * {@code CONFLICT}.
     *
     * @param change returns a copy with the same id, or throws to leave the entity as it is
     */
    Optional<T> update(ID id, UnaryOperator<T> change);

    /** Returns whether there was such an entity. */
    boolean delete(ID id);

    /**
     * Tells whether {@link #list} can order by this Java property. It is asked only about scalar fields that callers
     * can see.
     */
    default boolean canSortBy(String property) {
        return true;
    }
}
