package dev.nexus.crud.internal;

import dev.nexus.core.binding.Copies;
import dev.nexus.core.json.WireMapper;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.Metamodel;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/**
 * Loads the lazy parts of a JPA entity that JSON shows, and no others. It finds them by writing the entity with the
 * application's mapper, which also covers mix-ins and computed getters.
 */
final class LazyState {

    private static final boolean HIBERNATE_PRESENT =
            ClassUtils.isPresent("org.hibernate.Hibernate", LazyState.class.getClassLoader());

    private final Set<Class<?>> mapped;
    private final boolean flat;
    private final Supplier<JsonMapper> mapper;

    LazyState(Metamodel model, ManagedType<?> entity, BeanFactory beans) {
        this.mapped =
                model.getManagedTypes().stream().map(ManagedType::getJavaType).collect(Collectors.toSet());
        this.flat = mapped.stream()
                .filter(entity.getJavaType()::isAssignableFrom)
                .flatMap(type -> model.managedType(type).getAttributes().stream())
                .allMatch(
                        attribute -> attribute.getPersistentAttributeType() == Attribute.PersistentAttributeType.BASIC);
        this.mapper = SingletonSupplier.of(() -> beans.getBeanProvider(WireMapper.class)
                .getIfUnique(() -> new WireMapper(JsonMapper.shared()))
                .mapper());
    }

    <T> T load(T entity) {
        T plain = withoutProxy(entity);
        if (!flat) {
            mapper.get().writeValue(OutputStream.nullOutputStream(), plain);
            if (HIBERNATE_PRESENT) {
                replaceProxies(plain, Collections.newSetFromMap(new IdentityHashMap<>()));
            }
        }
        return plain;
    }

    @SuppressWarnings("unchecked")
    static <T> T withoutProxy(T entity) {
        return HIBERNATE_PRESENT ? (T) Hibernate.unproxy(entity) : entity;
    }

    /** Jackson would write a proxy's own properties, and a copy of one would have none of the entity's. */
    private void replaceProxies(@Nullable Object value, Set<Object> seen) {
        if (value == null || !Hibernate.isInitialized(value) || !seen.add(value)) {
            return;
        }
        if (value instanceof Map<?, ?> map) {
            replaceProxies(map.values(), seen);
        } else if (value instanceof Collection<?> elements) {
            elements.forEach(element -> replaceProxies(element, seen));
        } else if (mapped.contains(value.getClass())) {
            for (Field field : Copies.fields(value.getClass()).values()) {
                Object held = ReflectionUtils.getField(field, value);
                Object plain = held != null && Hibernate.isInitialized(held) ? Hibernate.unproxy(held) : held;
                if (plain != held && !value.getClass().isRecord()) {
                    ReflectionUtils.setField(field, value, plain);
                }
                replaceProxies(plain, seen);
            }
        }
    }
}
