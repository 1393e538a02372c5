package dev.nexus.crud;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.binding.Copies;
import dev.nexus.crud.internal.Conditions;
import dev.nexus.crud.internal.OffsetPage;
import dev.nexus.crud.internal.Refusals;
import dev.nexus.crud.internal.RepositoryParts;
import dev.nexus.crud.internal.Rows;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Sort;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.Assert;

/** A store over a Spring Data repository. Each method is one transaction, or joins its caller's. */
final class RepositoryStore<T, ID> implements Storage<T, ID> {

    private static final int MAX_CREATE_ATTEMPTS = 10;

    private final RepositoryParts<T, ID> parts;
    private final Rows<T, ID> rows;
    private final EntityModel<T> model;
    private final TransactionTemplate reading;
    private final TransactionTemplate writing;
    private final AtomicLong lastNumber = new AtomicLong();

    RepositoryStore(Object repository) {
        this.parts = RepositoryParts.of(repository);
        this.rows = parts.rows();
        this.model = EntityModel.of(rows.type());
        this.reading = parts.transactions(true);
        this.writing = parts.transactions(false);
    }

    @Override
    public EntityModel<T> model() {
        return model;
    }

    @Override
    public ListPage<T> list(ListOptions options, Conditions conditions) {
        OffsetPage wanted = new OffsetPage(options.offset(), options.limit(), order(options.sort()));
        return within(reading, () -> {
            Page<T> page = conditions.isEmpty() ? rows.page(wanted) : rows.page(wanted, conditions);
            return ListPage.of(page.stream().map(rows::loaded).toList(), page.getTotalElements(), options);
        });
    }

    private Sort order(List<ListOptions.SortKey> keys) {
        Map<String, Sort.Order> orders = new LinkedHashMap<>();
        for (ListOptions.SortKey key : keys) {
            if (!canSortBy(key.property())) {
                throw new IllegalArgumentException(model.type().getName() + " cannot be sorted by " + key.property());
            }
            orders.putIfAbsent(
                    key.property(),
                    key.descending() ? Sort.Order.desc(key.property()) : Sort.Order.asc(key.property()));
        }
        orders.computeIfAbsent(model.idField().getName(), Sort.Order::asc);
        return Sort.by(List.copyOf(orders.values()));
    }

    @Override
    public boolean canSortBy(String property) {
        return rows.canSortBy(property);
    }

    @Override
    public Optional<T> find(ID id) {
        return within(reading, () -> parts.repository().findById(id).map(rows::loaded));
    }

    @Override
    public T create(T entity) {
        // A failed insert spoils the caller's transaction, so only one of the store's own is tried again.
        int attempts = TransactionSynchronizationManager.isActualTransactionActive() ? 1 : MAX_CREATE_ATTEMPTS;
        while (true) {
            NewIds<T> ids = new NewIds<>(model, lastNumber);
            try {
                return within(writing, () -> insert(entity, ids));
            } catch (NexusException e) {
                if (--attempts == 0 || e.code() != ErrorCode.CONFLICT || !exists(ids.counted())) {
                    throw e;
                }
            }
        }
    }

    private T insert(T entity, NewIds<T> ids) {
        rows.beginWriting();
        if (exists(model.idOf(entity))) {
            throw NexusException.conflict("An entity with this id already exists");
        }
        Field version = model.versionField();
        T fresh = Copies.with(
                entity,
                version == null
                        ? Map.of()
                        : Collections.singletonMap(version.getName(), Copies.zero(version.getType())));
        return rows.loaded(rows.insert(fresh, ids));
    }

    @SuppressWarnings("unchecked")
    private boolean exists(@Nullable Object id) {
        return id != null && parts.repository().existsById((ID) id);
    }

    @Override
    public Optional<T> update(ID id, UnaryOperator<T> change) {
        return within(
                writing,
                () -> rows.lock(id).map(current -> {
                    Object storedId = model.idOf(current);
                    Object version = model.versionOf(current);
                    T changed = change.apply(rows.loaded(current));
                    Assert.state(Objects.equals(storedId, model.idOf(changed)), "An update must not change the id");
                    if (!Objects.equals(version, model.versionOf(changed))) {
                        throw NexusException.conflict("The data was changed by another request");
                    }
                    return rows.loaded(rows.update(changed, id));
                }));
    }

    @Override
    public boolean delete(ID id) {
        return within(writing, () -> {
            boolean present = rows.lock(id).isPresent();
            if (present) {
                rows.delete(id);
            }
            return present;
        });
    }

    private <R> R within(TransactionTemplate transaction, Supplier<R> work) {
        try {
            return Objects.requireNonNull(transaction.execute(status -> work.get()));
        } catch (RuntimeException e) {
            throw Refusals.explain(rows.translate(e));
        }
    }
}
