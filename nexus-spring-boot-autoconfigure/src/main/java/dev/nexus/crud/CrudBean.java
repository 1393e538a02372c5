package dev.nexus.crud;

import dev.nexus.auth.Requires;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotationUtils;

/**
 * An {@link AsCrud} bean, as its definition shows it.
 *
 * @param resolverBean the bean that picks the store for each call, if there is one; it may be this bean
 */
record CrudBean(
        String name,
        Method method,
        AsCrud settings,
        ResolvableType entity,
        ResolvableType id,
        @Nullable String resolverBean) {

    /** Finds the annotated {@code @Bean} methods, and notes those that give neither a store nor a resolver. */
    static List<CrudBean> all(ConfigurableListableBeanFactory beans, WiringProblems problems) {
        List<CrudBean> found = new ArrayList<>();
        Set<Method> seen = new HashSet<>();
        for (String name : Stream.of(beans.getBeanDefinitionNames()).sorted().toList()) {
            Method method = annotatedMethod(beans, name);
            if (method != null) {
                seen.add(method);
                read(beans, name, method, problems).ifPresent(found::add);
            }
        }
        DefinedBean.all(beans).stream()
                .flatMap(bean -> bean.methods().stream())
                .filter(method -> !seen.contains(method)
                        && AnnotatedElementUtils.hasAnnotation(method, AsCrud.class)
                        && !AnnotatedElementUtils.hasAnnotation(method, Bean.class))
                .forEach(method ->
                        problems.add(where(method), "@AsCrud is on a method that defines no bean.", "Add @Bean."));
        return found;
    }

    static @Nullable Method annotatedMethod(ConfigurableListableBeanFactory beans, String name) {
        if (!beans.containsBeanDefinition(name)
                || beans.getMergedBeanDefinition(name).getFactoryMethodName() == null) {
            return null;
        }
        // Asking for the type is what makes Spring find the method.
        beans.getType(name, false);
        Method method = beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition
                ? definition.getResolvedFactoryMethod()
                : null;
        return method != null && AnnotatedElementUtils.hasAnnotation(method, AsCrud.class) ? method : null;
    }

    private static Optional<CrudBean> read(
            ConfigurableListableBeanFactory beans, String name, Method method, WiringProblems problems) {
        ResolvableType returned = ResolvableType.forMethodReturnType(method);
        boolean resolver = StoreResolver.class.isAssignableFrom(returned.toClass());
        ResolvableType kind = returned.as(resolver ? StoreResolver.class : Store.class);
        if (kind.resolveGeneric(0) == null || kind.resolveGeneric(1) == null) {
            problems.add(
                    where(method),
                    "An @AsCrud method must return a Store or a StoreResolver, with its type arguments.",
                    "Declare it as, for example, Store<Note, UUID>.");
            return Optional.empty();
        }
        List<String> resolvers = resolver
                ? List.of(name)
                : Stream.of(beans.getBeanNamesForType(
                                ResolvableType.forClassWithGenerics(StoreResolver.class, kind.getGenerics()),
                                true,
                                false))
                        .filter(other -> annotatedMethod(beans, other) == null)
                        .toList();
        if (resolvers.size() > 1) {
            problems.add(
                    where(method),
                    "The beans " + resolvers + " could each pick its store.",
                    "Keep one, or put @AsCrud on the resolver's own @Bean method.");
        }
        AsCrud settings = Objects.requireNonNull(AnnotatedElementUtils.findMergedAnnotation(method, AsCrud.class));
        return Optional.of(new CrudBean(
                name,
                method,
                settings,
                kind.getGeneric(0),
                kind.getGeneric(1),
                resolvers.isEmpty() ? null : resolvers.get(0)));
    }

    private static String where(Method method) {
        return method.getDeclaringClass().getName() + "." + method.getName();
    }

    String where() {
        return where(method);
    }

    /** Returns where the action's guards, limits and middleware are declared, outermost first. */
    List<AnnotatedElement> annotated(CrudResource.Action action) {
        if (!action.writes() || settings.writeRequires().length == 0) {
            return List.of(method.getDeclaringClass(), method);
        }
        Requires requires =
                AnnotationUtils.synthesizeAnnotation(Map.of("value", settings.writeRequires()), Requires.class, null);
        return List.of(method.getDeclaringClass(), method, AnnotatedElementUtils.forAnnotations(requires));
    }
}
