package dev.nexus.crud;

import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Holds a bean from {@link Store#of} to its declared entity and id types, which the compiler cannot do. */
final class RepositoryStoreCheck implements BeanPostProcessor {

    private final ConfigurableListableBeanFactory beans;

    RepositoryStoreCheck(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof BuiltInStore<?, ?> built
                && built.storage() instanceof RepositoryStore<?, ?> store
                && beans.containsBeanDefinition(name)) {
            ResolvableType declared =
                    beans.getMergedBeanDefinition(name).getResolvableType().as(Store.class);
            Class<?> entity = store.model().type();
            Class<?> id = store.model().idType();
            if (differs(declared.getGeneric(0), entity) || differs(declared.getGeneric(1), id)) {
                throw new WiringException(List.of(new WiringProblem(
                        "The bean '" + name + "'",
                        "It is declared as %s, but its repository keeps %s by %s."
                                .formatted(declared, entity.getName(), id.getSimpleName()),
                        "Correct the type arguments, or pass another repository to Store.of.")));
            }
        }
        return bean;
    }

    private static boolean differs(ResolvableType declared, Class<?> actual) {
        return declared.toClass() != Object.class && declared.toClass() != actual;
    }
}
