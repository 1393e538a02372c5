package dev.nexus.crud.internal;

import dev.nexus.crud.internal.dialect.SqliteDialect;
import dev.nexus.crud.internal.dialect.SqliteErrors;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jdbc.core.JdbcAggregateOperations;
import org.springframework.data.jdbc.repository.support.SimpleJdbcRepository;
import org.springframework.data.mapping.PersistentEntity;
import org.springframework.data.mapping.callback.EntityCallbacks;
import org.springframework.data.relational.core.mapping.RelationalPersistentEntity;
import org.springframework.data.relational.core.mapping.RelationalPersistentProperty;
import org.springframework.data.relational.core.mapping.event.BeforeConvertCallback;
import org.springframework.data.relational.core.sql.LockMode;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.PagingAndSortingRepository;

/** The rows of a Spring Data JDBC repository. Its {@code save} is used wherever it would guess right. */
final class JdbcRows<T, ID> implements Rows<T, ID> {

    private final CrudRepository<T, ID> repository;
    private final PagingAndSortingRepository<T, ID> pager;
    private final JdbcAggregateOperations operations;
    private final RelationalPersistentEntity<T> mapping;
    private final EntityCallbacks callbacks;
    private final IdColumn idColumn;
    private final JdbcSearch search;
    private final boolean sqlite;

    private JdbcRows(RepositoryParts<T, ID> parts, RelationalPersistentEntity<T> mapping) {
        this.repository = parts.repository();
        this.operations = parts.part(JdbcAggregateOperations.class);
        this.mapping = mapping;
        this.pager = parts.pagerOr(() -> new SimpleJdbcRepository<>(operations, mapping, operations.getConverter()));
        this.callbacks = EntityCallbacks.create(parts.beans());
        this.idColumn = new IdColumn(operations.getDataAccessStrategy(), mapping);
        this.search = new JdbcSearch(operations, mapping);
        this.sqlite = operations.getDataAccessStrategy().getDialect() instanceof SqliteDialect;
    }

    @SuppressWarnings("unchecked")
    static <T, ID> Rows<T, ID> of(RepositoryParts<T, ID> parts) {
        return new JdbcRows<>(parts, (RelationalPersistentEntity<T>) parts.part(PersistentEntity.class));
    }

    @Override
    public Class<T> type() {
        return mapping.getType();
    }

    @Override
    public boolean canSortBy(String name) {
        RelationalPersistentProperty property = mapping.getPersistentProperty(name);
        return property != null && !property.isEntity() && !property.isCollectionLike() && !property.isMap();
    }

    @Override
    public Page<T> page(Pageable wanted) {
        return pager.findAll(wanted);
    }

    @Override
    public Page<T> page(Pageable wanted, Conditions conditions) {
        Page<Object> ids = search.ids(wanted, conditions);
        Map<Object, T> found = new HashMap<>();
        operations
                .findAllById(ids.getContent(), type())
                .forEach(entity ->
                        found.put(mapping.getIdentifierAccessor(entity).getRequiredIdentifier(), entity));
        return new PageImpl<>(
                ids.stream().map(found::get).filter(Objects::nonNull).toList(), wanted, ids.getTotalElements());
    }

    /** SQLite lets a transaction wait for the write lock only if it has read nothing yet. */
    @Override
    public void beginWriting() {
        if (sqlite) {
            idColumn.touch();
        }
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        return sqlite ? new SqliteErrors().translate(failure) : failure;
    }

    @Override
    public Optional<T> lock(ID id) {
        beginWriting();
        operations.getDataAccessStrategy().acquireLockById(id, LockMode.PESSIMISTIC_WRITE, type());
        return repository.findById(id);
    }

    @Override
    public T insert(T entity, Ids<T> ids) {
        Object given = ids.of(entity);
        T ready = entity;
        if (given == null ? !idColumn.isGenerated() : !mapping.isNew(entity)) {
            // Auditing, and callbacks that assign ids, know a new entity by its having none.
            T prepared = callbacks.callback(BeforeConvertCallback.class, ids.with(entity, null));
            Object id = given != null ? given : ids.of(prepared);
            ready = ids.with(prepared, id != null ? id : ids.next(idColumn::highest));
        }
        T inserted = mapping.isNew(ready) ? repository.save(ready) : operations.insert(ready);
        return reread(Objects.requireNonNull(ids.of(inserted)));
    }

    @Override
    public T update(T entity, ID id) {
        // A primitive version of 0, in a row that other code inserted, looks new.
        if (mapping.isNew(entity)) {
            operations.update(entity);
        } else {
            repository.save(entity);
        }
        return reread(id);
    }

    @Override
    public void delete(ID id) {
        repository.deleteById(id);
    }

    private T reread(Object id) {
        return Objects.requireNonNull(operations.findById(id, type()), "The row that was written cannot be read");
    }
}
