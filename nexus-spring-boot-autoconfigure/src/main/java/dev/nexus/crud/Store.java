package dev.nexus.crud;

import dev.nexus.NexusException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import reactor.core.publisher.Flux;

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
     * Returns a store that keeps up to 100,000 entities in this process, and fails with {@code CONFLICT} if two would
     * share a value of one of these Java properties.
     */
    static <T, ID> Store<T, ID> inMemory(Class<T> type, String... unique) {
        return inMemory(type, MemoryStore.DEFAULT_CAPACITY, unique);
    }

    /**
     * Does the same as {@link #inMemory(Class, String...)} for another number of entities. A store that is full refuses
     * further ones with {@code UNAVAILABLE}.
     */
    static <T, ID> Store<T, ID> inMemory(Class<T> type, int capacity, String... unique) {
        return new BuiltInStore<>(new MemoryStore<>(EntityModel.of(type), capacity, List.of(unique)));
    }

    /**
     * Returns a store over a repository bean of Spring Data JDBC or JPA, whose interface need not declare paging.
     *
     * @param repository a {@code CrudRepository<T, ID>}, which is checked at start-up. If this signature named that
     *     type, an application without Spring Data could neither mock nor introspect a store.
     */
    static <T, ID> Store<T, ID> of(Object repository) {
        return new BuiltInStore<>(new RepositoryStore<>(repository));
    }

    /** Returns one page, in exactly the order asked for, with the number of all entities. */
    ListPage<T> list(ListOptions options);

    /**
     * Returns one page of the entities that pass the filter, with their number.
     *
     * @throws UnsupportedOperationException unless this is a built-in store, or passes the call on to one
     */
    default ListPage<T> list(ListOptions options, Filter filter) {
        throw new UnsupportedOperationException(getClass().getName() + " does not filter");
    }

    /** Returns the entity, or nothing if the id is unknown. */
    Optional<T> find(ID id);

    /**
     * Returns the entity whose Java property has this value; of several, the one with the lowest id. By default it asks
     * {@link #list(ListOptions, Filter)}.
     */
    default Optional<T> findBy(String property, Object value) {
        Filter having = Filter.none().and(property, Objects.requireNonNull(value, "value"));
        return list(new ListOptions(1, 0, List.of()), having).items().stream().findFirst();
    }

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

    /** Deletes an entity, and returns whether there was one with this id. */
    boolean delete(ID id);

    /**
     * Streams the changes that are made through this store from now on, each after its commit. A listener that falls
     * 1,000 behind ends with {@code UNAVAILABLE}.
     *
     * @throws UnsupportedOperationException unless this is a built-in store, or passes the call on to one
     */
    default Flux<StoreChange<T, ID>> changes() {
        throw new UnsupportedOperationException(getClass().getName() + " does not stream its changes");
    }

    /**
     * Tells whether {@link #list} can order by this Java property. It is asked only about scalar fields that callers
     * can see, and by default allows them all.
     */
    default boolean canSortBy(String property) {
        return true;
    }
}
