package dev.nexus.crud.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.repository.CrudRepository;

/**
 * What a store needs of a repository beyond {@link CrudRepository}, whose {@code save} only guesses whether to insert.
 * Methods that reach the database are called inside a transaction.
 */
public interface Rows<T, ID> {

    Class<T> type();

    boolean canSortBy(String property);

    Page<T> page(Pageable wanted);

    Page<T> page(Pageable wanted, Conditions conditions);

    /** Comes before anything is read in a transaction that will insert. */
    default void beginWriting() {}

    /** Locks the row until the transaction ends, and then reads it. */
    Optional<T> lock(ID id);

    /** Inserts, whether or not the entity has an id, and returns it as stored. */
    T insert(T entity, Ids<T> ids);

    /** Writes to a row that is locked, and returns it as stored. */
    T update(T entity, ID id);

    void delete(ID id);

    /** Returns an entity that can be written as JSON after its transaction has ended. */
    default T loaded(T entity) {
        return entity;
    }

    /** Returns a persistence provider's exception as one of Spring's, and any other as it is. */
    default RuntimeException translate(RuntimeException failure) {
        return failure;
    }

    /** Reads, sets and invents the ids of entities. */
    interface Ids<T> {

        @Nullable
        Object of(T entity);

        /** Returns a copy with this id, or with none. */
        T with(T entity, @Nullable Object id);

        /** Returns a new id. Only for a number is the highest one in the table asked for. */
        Object next(Supplier<@Nullable Number> highest);
    }
}
