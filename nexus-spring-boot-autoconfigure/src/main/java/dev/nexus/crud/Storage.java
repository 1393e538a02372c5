package dev.nexus.crud;

import dev.nexus.crud.internal.Conditions;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Where a built-in store keeps its entities. It knows nothing of soft deletion or of listeners. */
interface Storage<T, ID> {

    EntityModel<T> model();

    ListPage<T> list(ListOptions options, Conditions conditions);

    Optional<T> find(ID id);

    T create(T entity);

    Optional<T> update(ID id, UnaryOperator<T> change);

    boolean delete(ID id);

    boolean canSortBy(String property);
}
