package dev.nexus.crud;

import dev.nexus.core.binding.Copies;
import dev.nexus.crud.internal.Rows;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.NumberUtils;

/** The ids for one insert into a table that generates none. */
final class NewIds<T> implements Rows.Ids<T> {

    private final EntityModel<T> model;
    private final AtomicLong lastNumber;

    private @Nullable Object counted;

    /** The last number is shared by a store's inserts, which cannot see each other's rows before they commit. */
    NewIds(EntityModel<T> model, AtomicLong lastNumber) {
        this.model = model;
        this.lastNumber = lastNumber;
    }

    @Override
    public @Nullable Object of(T entity) {
        return model.idOf(entity);
    }

    @Override
    public T with(T entity, @Nullable Object id) {
        Field field = model.idField();
        return Copies.with(
                entity, Collections.singletonMap(field.getName(), id != null ? id : Copies.zero(field.getType())));
    }

    @Override
    public Object next(Supplier<@Nullable Number> highest) {
        Object random = model.randomId();
        if (random != null) {
            return random;
        }
        Number stored = highest.get();
        long floor = stored == null ? 0 : stored.longValue();
        counted = NumberUtils.convertNumberToTargetClass(
                lastNumber.updateAndGet(last -> Math.max(last, floor) + 1),
                model.idType().asSubclass(Number.class));
        return counted;
    }

    /** Returns the number that was handed out, if any. Another process may have taken the same. */
    @Nullable
    Object counted() {
        return counted;
    }
}
