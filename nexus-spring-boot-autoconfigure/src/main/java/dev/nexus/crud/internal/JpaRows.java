package dev.nexus.crud.internal;

import dev.nexus.NexusException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Lob;
import jakarta.persistence.LockModeType;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.dao.support.PersistenceExceptionTranslator;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.support.JpaEntityInformation;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.PagingAndSortingRepository;
import org.springframework.orm.jpa.DefaultJpaDialect;
import org.springframework.orm.jpa.EntityManagerFactoryInfo;

/** The rows of a Spring Data JPA repository. */
final class JpaRows<T, ID> implements Rows<T, ID> {

    private final CrudRepository<T, ID> repository;
    private final PagingAndSortingRepository<T, ID> pager;
    private final EntityManager entities;
    private final JpaEntityInformation<T, ID> information;
    private final LazyState lazyState;
    private final Set<String> sortable;
    private final boolean generatesIds;
    private final PersistenceExceptionTranslator translator;

    private JpaRows(RepositoryParts<T, ID> parts, JpaEntityInformation<T, ID> information) {
        this.repository = parts.repository();
        this.entities = parts.part(EntityManager.class);
        this.information = information;
        this.pager = parts.pagerOr(() -> new SimpleJpaRepository<>(information, entities));
        EntityType<T> mapping = entities.getMetamodel().entity(information.getJavaType());
        this.lazyState = new LazyState(entities.getMetamodel(), mapping, parts.beans());
        this.sortable = mapping.getAttributes().stream()
                .filter(attribute -> attribute.getPersistentAttributeType() == Attribute.PersistentAttributeType.BASIC
                        && !annotations(attribute).isPresent(Lob.class))
                .map(Attribute::getName)
                .collect(Collectors.toSet());
        Attribute<?, ?> id = information.getIdAttribute();
        this.generatesIds = id != null
                && (annotations(id).isPresent(GeneratedValue.class)
                        || annotations(id).isPresent("org.hibernate.annotations.IdGeneratorType"));
        this.translator = Objects.requireNonNullElseGet(
                entities.getEntityManagerFactory() instanceof EntityManagerFactoryInfo factory
                        ? factory.getJpaDialect()
                        : null,
                DefaultJpaDialect::new);
    }

    @SuppressWarnings("unchecked")
    static <T, ID> Rows<T, ID> of(RepositoryParts<T, ID> parts) {
        return new JpaRows<>(parts, (JpaEntityInformation<T, ID>) parts.part(JpaEntityInformation.class));
    }

    private static MergedAnnotations annotations(Attribute<?, ?> attribute) {
        return attribute.getJavaMember() instanceof AnnotatedElement member
                ? MergedAnnotations.from(member)
                : MergedAnnotations.of(List.of());
    }

    @Override
    public Class<T> type() {
        return information.getJavaType();
    }

    @Override
    public boolean canSortBy(String property) {
        return sortable.contains(property);
    }

    @Override
    public Page<T> page(Pageable wanted) {
        return pager.findAll(wanted);
    }

    @Override
    public Page<T> page(Pageable wanted, Conditions conditions) {
        return new SimpleJpaRepository<T, ID>(information, entities)
                .findAll((row, query, criteria) -> where(conditions, row, criteria), wanted);
    }

    private static Predicate where(Conditions conditions, Root<?> row, CriteriaBuilder criteria) {
        Predicate values = criteria.and(conditions.values().stream()
                .map(equal -> equal.value() == null
                        ? criteria.isNull(row.get(equal.property()))
                        : criteria.equal(row.get(equal.property()), equal.value()))
                .toList());
        List<Predicate> texts = conditions.searched().stream()
                .map(property -> criteria.like(
                        criteria.upper(row.get(property)),
                        conditions.likePattern().toUpperCase(Locale.ROOT),
                        Conditions.ESCAPE))
                .toList();
        return texts.isEmpty() ? values : criteria.and(values, criteria.or(texts));
    }

    @Override
    public Optional<T> lock(ID id) {
        entities.flush();
        if (entities.find(type(), id, LockModeType.PESSIMISTIC_WRITE) == null) {
            return Optional.empty();
        }
        // The caller's transaction may hold an older state, and so may tables that were joined while waiting.
        return repository.findById(id).map(this::refreshed);
    }

    @Override
    public T insert(T entity, Ids<T> ids) {
        boolean hasId = ids.of(entity) != null;
        if (hasId && generatesIds) {
            throw NexusException.invalid("The id is generated, and cannot be chosen");
        }
        T managed = hasId || generatesIds ? entity : ids.with(entity, ids.next(this::highestId));
        entities.persist(managed);
        // It writes nothing more, but publishes domain events and runs the repository's own code.
        return refreshed(repository.save(managed));
    }

    @Override
    public T update(T entity, ID id) {
        return refreshed(information.isNew(entity) ? entities.merge(entity) : repository.save(entity));
    }

    @Override
    public void delete(ID id) {
        repository.deleteById(id);
        entities.flush();
    }

    @Override
    public T loaded(T entity) {
        return lazyState.load(entity);
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        // Spring would also take an application's IllegalArgumentException for the provider's.
        return failure instanceof jakarta.persistence.PersistenceException
                ? Objects.requireNonNullElse(translator.translateExceptionIfPossible(failure), failure)
                : failure;
    }

    private T refreshed(T managed) {
        entities.flush();
        entities.refresh(managed);
        return LazyState.withoutProxy(managed);
    }

    private @Nullable Number highestId() {
        CriteriaBuilder criteria = entities.getCriteriaBuilder();
        CriteriaQuery<Number> query = criteria.createQuery(Number.class);
        query.select(criteria.max(query.from(type())
                .<Number>get(information.getRequiredIdAttribute().getName())));
        return entities.createQuery(query).getSingleResult();
    }
}
