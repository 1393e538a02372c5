package dev.nexus.crud;

import dev.nexus.core.binding.Copies;
import dev.nexus.crud.internal.Conditions;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import reactor.core.publisher.Flux;

/** What the built-in stores add to their storage: deleted entities stay hidden, and changes are announced. */
final class BuiltInStore<T, ID> implements Store<T, ID> {

    private final Storage<T, ID> storage;
    private final EntityModel<T> model;
    private final ChangeFeed<StoreChange<T, ID>> feed = new ChangeFeed<>();

    BuiltInStore(Storage<T, ID> storage) {
        this.storage = storage;
        this.model = storage.model();
    }

    Storage<T, ID> storage() {
        return storage;
    }

    @Override
    public ListPage<T> list(ListOptions options) {
        return list(options, Filter.none());
    }

    @Override
    public ListPage<T> list(ListOptions options, Filter filter) {
        Field deletion = model.deletionTime();
        Filter visible = deletion == null ? filter : filter.with(new Conditions.Equal(deletion.getName(), null));
        return storage.list(options, visible.conditions().check(model.type(), storage::canSortBy));
    }

    @Override
    public Optional<T> find(ID id) {
        return storage.find(id).filter(entity -> !model.isDeleted(entity));
    }

    @Override
    @SuppressWarnings("unchecked")
    public T create(T entity) {
        T created = storage.create(entity);
        feed.send(
                new StoreChange<>(StoreChange.Type.CREATED, (ID) Objects.requireNonNull(model.idOf(created)), created));
        return created;
    }

    @Override
    public Optional<T> update(ID id, UnaryOperator<T> change) {
        Optional<T> updated = updateVisible(id, change);
        updated.ifPresent(entity -> feed.send(new StoreChange<>(StoreChange.Type.UPDATED, id, entity)));
        return updated;
    }

    @Override
    public boolean delete(ID id) {
        Field deletion = model.deletionTime();
        boolean deleted = deletion == null
                ? storage.delete(id)
                : updateVisible(id, entity -> Copies.with(entity, EntityModel.now(List.of(deletion))))
                        .isPresent();
        if (deleted) {
            feed.send(new StoreChange<>(StoreChange.Type.DELETED, id, null));
        }
        return deleted;
    }

    private Optional<T> updateVisible(ID id, UnaryOperator<T> change) {
        if (model.deletionTime() == null) {
            return storage.update(id, change);
        }
        // Looking first leaves a deleted row unwritten. Looking again under the lock catches a deletion in between.
        AtomicBoolean visible = new AtomicBoolean();
        return find(id).flatMap(seen -> storage.update(id, current -> {
                    visible.set(!model.isDeleted(current));
                    return visible.get() ? change.apply(current) : current;
                }))
                .filter(stored -> visible.get());
    }

    @Override
    public boolean canSortBy(String property) {
        return storage.canSortBy(property);
    }

    @Override
    public Flux<StoreChange<T, ID>> changes() {
        return feed.events();
    }
}
