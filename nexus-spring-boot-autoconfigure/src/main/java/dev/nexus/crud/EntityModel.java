package dev.nexus.crud;

import dev.nexus.core.binding.Copies;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.math.BigInteger;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Which fields of an entity are its id, its version and otherwise the store's to set. Annotations are known by their
 * simple names, which Spring Data, Jakarta Persistence and Hibernate share, so that none of them has to be present.
 */
final class EntityModel<T> {

    private static final Set<Class<?>> ID_TYPES =
            Set.of(String.class, UUID.class, Long.class, Integer.class, Short.class, BigInteger.class);
    private static final Set<String> CREATED = Set.of("CreatedDate", "CreationTimestamp");
    private static final Set<String> MODIFIED = Set.of("LastModifiedDate", "UpdateTimestamp");
    private static final Set<String> OTHER_MANAGED = Set.of(
            "CreatedBy",
            "LastModifiedBy",
            "ReadOnlyProperty",
            "DeletedDate",
            "GeneratedValue",
            "Generated",
            "CurrentTimestamp",
            "Formula",
            "TenantId");

    private final Class<T> type;
    private final Field id;
    private final @Nullable Field version;
    private final @Nullable Field deletionTime;

    private EntityModel(Class<T> type, Field id) {
        this.type = type;
        this.id = id;
        this.version = annotated(type, Set.of("Version")).findFirst().orElse(null);
        this.deletionTime = annotated(type, Set.of("DeletedDate")).findFirst().orElse(null);
    }

    /** Throws {@link IllegalArgumentException}, with a sentence that says why, if the class is no entity. */
    static <T> EntityModel<T> of(Class<T> type) {
        Field id = annotated(type, Set.of("Id"))
                .findFirst()
                .orElse(Copies.fields(type).get("id"));
        if (id == null) {
            throw new IllegalArgumentException(type.getName() + " has no property that is annotated @Id or named id.");
        }
        if (!ID_TYPES.contains(ClassUtils.resolvePrimitiveIfNecessary(id.getType()))
                && !(id.getGenericType() instanceof TypeVariable<?>)) {
            throw new IllegalArgumentException("The id of %s is a %s, and not a String, a UUID or an integer."
                    .formatted(type.getName(), id.getType().getSimpleName()));
        }
        return new EntityModel<>(type, id);
    }

    private static Stream<Field> annotated(Class<?> type, Set<String> names) {
        return Copies.fields(type).values().stream().filter(field -> {
            java.beans.PropertyDescriptor property = BeanUtils.getPropertyDescriptor(type, field.getName());
            return Stream.concat(
                            Stream.of(field), Stream.ofNullable(property == null ? null : property.getReadMethod()))
                    .flatMap(place -> Stream.of(place.getAnnotations()))
                    .anyMatch(annotation ->
                            names.contains(annotation.annotationType().getSimpleName()));
        });
    }

    Class<T> type() {
        return type;
    }

    Field idField() {
        return id;
    }

    /** Returns the id's class, boxed. */
    Class<?> idType() {
        return ClassUtils.resolvePrimitiveIfNecessary(
                ResolvableType.forField(id, type).toClass());
    }

    @Nullable
    Field versionField() {
        return version;
    }

    /** Returns null if the entity has no id yet. A primitive id says so by being 0. */
    @Nullable
    Object idOf(T entity) {
        Object value = ReflectionUtils.getField(id, entity);
        return value != null && value.equals(Copies.zero(id.getType())) ? null : value;
    }

    @Nullable
    Object versionOf(T entity) {
        return version == null ? null : ReflectionUtils.getField(version, entity);
    }

    /** Returns a random id for a {@code String} or a {@code UUID}, and null for a number. */
    @Nullable
    Object randomId() {
        if (idType() == UUID.class) {
            return UUID.randomUUID();
        }
        return idType() == String.class ? UUID.randomUUID().toString() : null;
    }

    Field field(String property) {
        Field field = Copies.fields(type).get(property);
        if (field == null) {
            throw new IllegalArgumentException(type.getName() + " has no property " + property);
        }
        return field;
    }

    @Nullable
    Field deletionTime() {
        return deletionTime;
    }

    boolean isDeleted(T entity) {
        return deletionTime != null && ReflectionUtils.getField(deletionTime, entity) != null;
    }

    /** Returns the present moment as each field would hold it, by the field's name. */
    static Map<String, Object> now(List<Field> fields) {
        ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
        return fields.stream()
                .distinct()
                .collect(Collectors.toMap(Field::getName, field -> time(now, field.getType())));
    }

    private static Object time(ZonedDateTime now, Class<?> type) {
        return Stream.of(
                        now,
                        now.toInstant(),
                        now.toOffsetDateTime(),
                        now.toLocalDateTime(),
                        now.toLocalDate(),
                        java.util.Date.from(now.toInstant()),
                        now.toInstant().toEpochMilli())
                .filter(form -> ClassUtils.isAssignableValue(type, form))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("A time cannot be kept in a " + type.getName()));
    }

    List<Field> creationTimes() {
        return annotated(type, CREATED).toList();
    }

    List<Field> modificationTimes() {
        return annotated(type, MODIFIED).toList();
    }

    /** Returns the names of the fields that no caller may set. */
    Set<String> managed() {
        return Stream.of(
                        Stream.of(id),
                        Stream.ofNullable(version),
                        annotated(type, CREATED),
                        annotated(type, MODIFIED),
                        annotated(type, OTHER_MANAGED))
                .flatMap(fields -> fields.map(Field::getName))
                .collect(Collectors.toSet());
    }

    /** Tells whether the entity keeps this property in a stored field, rather than computing it. */
    boolean isStored(String property) {
        Field field = Copies.fields(type).get(property);
        return field != null
                && !Modifier.isTransient(field.getModifiers())
                && annotated(type, Set.of("Transient")).noneMatch(field::equals);
    }
}
