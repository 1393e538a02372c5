package dev.nexus.crud.internal;

import dev.nexus.core.wiring.PrivateParts;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.data.repository.CrudRepository;
import org.springframework.data.repository.PagingAndSortingRepository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.interceptor.DefaultTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * What a repository's proxy is made of. Spring Data does not publish these parts, but beans looked up by type could
 * belong to another of the application's databases.
 */
public final class RepositoryParts<T, ID> {

    private static final String JDBC = "org.springframework.data.jdbc.repository.support.SimpleJdbcRepository";
    private static final String JPA = "org.springframework.data.jpa.repository.support.SimpleJpaRepository";

    private final CrudRepository<T, ID> repository;
    private final Object target;
    private final TransactionInterceptor transactions;

    private RepositoryParts(CrudRepository<T, ID> repository, Object target, TransactionInterceptor transactions) {
        this.repository = repository;
        this.target = target;
        this.transactions = transactions;
    }

    /** Throws {@link WiringException} unless Spring Data JDBC or JPA made the repository. */
    @SuppressWarnings("unchecked")
    public static <T, ID> RepositoryParts<T, ID> of(Object repository) {
        Object target = repository;
        TransactionInterceptor transactions = null;
        while (target instanceof Advised proxy) {
            for (Advisor advisor : proxy.getAdvisors()) {
                if (advisor.getAdvice() instanceof TransactionInterceptor found) {
                    transactions = found;
                }
            }
            target = targetOf(proxy);
        }
        if (transactions == null || !(isA(target, JDBC) || isA(target, JPA))) {
            throw new WiringException(List.of(new WiringProblem(
                    "Store.of(" + nameOf(repository) + ")",
                    "This is not a repository bean of Spring Data JDBC or Spring Data JPA.",
                    "Pass such a bean, or implement Store yourself.")));
        }
        if (!(repository instanceof CrudRepository<?, ?>)) {
            throw new WiringException(List.of(new WiringProblem(
                    "Store.of(" + nameOf(repository) + ")",
                    "This repository cannot save, find and delete.",
                    "Make its interface extend CrudRepository.")));
        }
        return new RepositoryParts<>((CrudRepository<T, ID>) repository, target, transactions);
    }

    private static Object targetOf(Advised proxy) {
        try {
            return Objects.requireNonNullElseGet(proxy.getTargetSource().getTarget(), Object::new);
        } catch (Exception e) {
            throw new IllegalStateException("The repository could not be created", e);
        }
    }

    private static boolean isA(Object target, String className) {
        return Stream.<Class<?>>iterate(target.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().equals(className));
    }

    private static String nameOf(Object repository) {
        Class<?> type = repository.getClass();
        return (Proxy.isProxyClass(type) ? type.getInterfaces()[0] : type).getName();
    }

    public CrudRepository<T, ID> repository() {
        return repository;
    }

    public Rows<T, ID> rows() {
        return isA(target, JDBC) ? JdbcRows.of(this) : JpaRows.of(this);
    }

    /** Prefers the repository's own interface if that can page, so that its entity graphs and overrides apply. */
    @SuppressWarnings("unchecked")
    PagingAndSortingRepository<T, ID> pagerOr(Supplier<PagingAndSortingRepository<T, ID>> plain) {
        return repository instanceof PagingAndSortingRepository<?, ?> own
                ? (PagingAndSortingRepository<T, ID>) own
                : plain.get();
    }

    /** Returns transactions with the manager, isolation and timeout of the repository's own reads or writes. */
    public TransactionTemplate transactions(boolean readOnly) {
        Method like = ClassUtils.getMethod(CrudRepository.class, readOnly ? "findById" : "save", Object.class);
        TransactionAttributeSource source = transactions.getTransactionAttributeSource();
        TransactionAttribute declared = Objects.requireNonNullElseGet(
                source == null ? null : source.getTransactionAttribute(like, target.getClass()),
                DefaultTransactionAttribute::new);
        Method determine = found(
                PrivateParts.method(
                        TransactionInterceptor.class,
                        "determineTransactionManager",
                        TransactionAttribute.class,
                        Class.class),
                transactions,
                "way to its transaction manager");
        Object manager = ReflectionUtils.invokeMethod(determine, transactions, declared, target.getClass());
        TransactionTemplate template =
                new TransactionTemplate((PlatformTransactionManager) Objects.requireNonNull(manager), declared);
        template.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRED);
        template.setReadOnly(readOnly);
        return template;
    }

    BeanFactory beans() {
        return field(transactions, BeanFactory.class);
    }

    /** Returns what the repository's implementation keeps in its field of this type. */
    <P> P part(Class<P> type) {
        return field(target, type);
    }

    private static <P> P field(Object owner, Class<P> type) {
        return found(PrivateParts.field(owner, null, type), owner, type.getSimpleName());
    }

    private static <P> P found(@Nullable P part, Object owner, String what) {
        if (part == null) {
            throw new WiringException(List.of(new WiringProblem(
                    owner.getClass().getName(),
                    "Store.of finds no " + what + " in this version of the class.",
                    "Use the versions that Spring Boot manages, or implement Store yourself.")));
        }
        return part;
    }
}
