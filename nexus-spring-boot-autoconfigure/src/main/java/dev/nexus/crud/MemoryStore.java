package dev.nexus.crud;

import dev.nexus.NexusException;
import dev.nexus.core.binding.Copies;
import dev.nexus.crud.internal.Conditions;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Keeps entities in a map. It stamps versions and audit times as a database would, and hands out copies of beans, so
 * that a caller's setter cannot change what is stored.
 */
final class MemoryStore<T, ID> implements Storage<T, ID> {

    static final int DEFAULT_CAPACITY = 100_000;

    private final EntityModel<T> model;
    private final int capacity;
    private final UniqueValues<T> unique;
    private final List<Field> creationTimes;
    private final List<Field> modificationTimes;
    private final ConcurrentMap<Object, T> entities = new ConcurrentHashMap<>();
    private final Lock creating = new ReentrantLock();
    private long lastNumber;

    MemoryStore(EntityModel<T> model, int capacity, List<String> unique) {
        Assert.isTrue(capacity > 0, "A store's capacity must be above 0");
        this.model = model;
        this.capacity = capacity;
        this.unique = new UniqueValues<>(model, unique);
        this.creationTimes = model.creationTimes();
        this.modificationTimes = model.modificationTimes();
    }

    @Override
    public EntityModel<T> model() {
        return model;
    }

    @Override
    public ListPage<T> list(ListOptions options, Conditions conditions) {
        List<T> all = new ArrayList<>(entities.values());
        all.removeIf(passing(conditions).negate());
        all.sort(Stream.concat(
                        options.sort().stream(),
                        Stream.of(new ListOptions.SortKey(model.idField().getName(), false)))
                .map(this::comparator)
                .reduce(Comparator::thenComparing)
                .orElseThrow());
        return ListPage.of(
                all.stream()
                        .skip(options.offset())
                        .limit(options.limit())
                        .map(this::copy)
                        .toList(),
                all.size(),
                options);
    }

    private Predicate<T> passing(Conditions conditions) {
        Predicate<String> hasText = Pattern.compile(
                        conditions.text(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .asPredicate();
        return entity -> conditions.values().stream()
                        .allMatch(equal -> Objects.equals(equal.value(), valueOf(entity, equal.property())))
                && (conditions.searched().isEmpty()
                        || conditions.searched().stream()
                                .anyMatch(property -> hasText.test(Objects.toString(valueOf(entity, property), ""))));
    }

    private @Nullable Object valueOf(T entity, String property) {
        return ReflectionUtils.getField(model.field(property), entity);
    }

    /** Null comes after every value, as in PostgreSQL. */
    @SuppressWarnings("unchecked")
    private Comparator<T> comparator(ListOptions.SortKey key) {
        Field field = Copies.fields(model.type()).get(key.property());
        if (field == null || !canSortBy(key.property())) {
            throw new IllegalArgumentException(model.type().getName() + " cannot be sorted by " + key.property());
        }
        Comparator<T> ascending = Comparator.comparing(
                entity -> (Comparable<Object>) ReflectionUtils.getField(field, entity),
                Comparator.nullsLast(Comparator.naturalOrder()));
        return key.descending() ? ascending.reversed() : ascending;
    }

    @Override
    public boolean canSortBy(String property) {
        Field field = Copies.fields(model.type()).get(property);
        return field != null
                && Comparable.class.isAssignableFrom(ClassUtils.resolvePrimitiveIfNecessary(
                        ResolvableType.forField(field, model.type()).toClass()));
    }

    @Override
    public Optional<T> find(ID id) {
        return Optional.ofNullable(entities.get(id)).map(this::copy);
    }

    @Override
    public T create(T entity) {
        creating.lock();
        try {
            if (entities.size() >= capacity) {
                throw NexusException.unavailable("The store is full: it holds at most " + capacity + " entities");
            }
            Object id = idFor(entity);
            Map<String, @Nullable Object> stamps = stamps(null, creationTimes);
            stamps.put(model.idField().getName(), id);
            T stored = Copies.with(entity, stamps);
            if (entities.containsKey(id)) {
                throw NexusException.conflict("An entity with this id already exists");
            }
            unique.exchange(null, stored);
            entities.put(id, stored);
            return copy(stored);
        } finally {
            creating.unlock();
        }
    }

    private Object idFor(T entity) {
        Object given = model.idOf(entity);
        if (given instanceof Number number) {
            lastNumber = Math.max(lastNumber, number.longValue());
        }
        Object id = given != null ? given : model.randomId();
        return id != null ? id : number(++lastNumber, model.idType());
    }

    @Override
    public Optional<T> update(ID id, UnaryOperator<T> change) {
        return Optional.ofNullable(entities.computeIfPresent(id, (key, current) -> {
                    T changed = change.apply(copy(current));
                    Assert.state(key.equals(model.idOf(changed)), "An update must not change the id");
                    if (!Objects.equals(model.versionOf(changed), model.versionOf(current))) {
                        throw NexusException.conflict("The data was changed by another request");
                    }
                    T stored = Copies.with(changed, stamps(model.versionOf(current), List.of()));
                    unique.exchange(current, stored);
                    return stored;
                }))
                .map(this::copy);
    }

    @Override
    public boolean delete(ID id) {
        T removed = entities.remove(id);
        unique.exchange(removed, null);
        return removed != null;
    }

    private Map<String, @Nullable Object> stamps(@Nullable Object lastVersion, List<Field> otherTimes) {
        Map<String, @Nullable Object> stamps = new HashMap<>(EntityModel.now(
                Stream.concat(modificationTimes.stream(), otherTimes.stream()).toList()));
        Field version = model.versionField();
        if (version != null) {
            Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(version.getType());
            long next = lastVersion instanceof Number last ? last.longValue() + 1 : 0;
            stamps.putAll(
                    Number.class.isAssignableFrom(type)
                            ? Map.of(version.getName(), number(next, type))
                            : EntityModel.now(List.of(version)));
        }
        return stamps;
    }

    private static Object number(long value, Class<?> type) {
        return NumberUtils.convertNumberToTargetClass(value, type.asSubclass(Number.class));
    }

    private T copy(T entity) {
        return entity.getClass().isRecord() ? entity : Copies.with(entity, Map.of());
    }
}
