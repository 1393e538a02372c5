package dev.nexus.deploy.internal.manifest;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Injections;
import dev.nexus.deploy.NeedsEnv;
import dev.nexus.deploy.NeedsService;
import dev.nexus.deploy.NeedsVolume;
import dev.nexus.deploy.internal.modules.ModuleBeans;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;

/** Every {@link NeedsEnv}, {@link NeedsService} and {@link NeedsVolume} of an application, with the bean it is for. */
final class Declarations {

    private final List<Place> places = new ArrayList<>();

    Declarations(ModuleBeans beans) {
        Map<String, Optional<Class<?>>> packages = new HashMap<>();
        for (DefinedBean bean : beans.beans()) {
            Class<?> type = bean.beanClass();
            places.add(new Place(bean.name(), type, type.getName()));
            for (String name = type.getPackageName(); !name.isEmpty(); name = ClassUtils.getPackageName(name)) {
                packages.computeIfAbsent(name + ".package-info", info -> load(info, type.getClassLoader()))
                        .ifPresent(info -> places.add(new Place(bean.name(), info, info.getName())));
            }
        }
        // A @Bean method may return a library's type, such as DataSource.
        for (String name : new TreeSet<>(List.of(beans.definitions().getBeanDefinitionNames()))) {
            Method factory = Injections.factoryMethod(name, beans.definitions());
            if (factory != null && DefinedBean.isApplicationClass(factory.getDeclaringClass())) {
                places.add(new Place(name, factory, factory.getDeclaringClass().getName() + "." + factory.getName()));
            }
        }
    }

    private static Optional<Class<?>> load(String name, @Nullable ClassLoader loader) {
        return ClassUtils.isPresent(name, loader)
                ? Optional.of(ClassUtils.resolveClassName(name, loader))
                : Optional.empty();
    }

    <A extends Annotation> List<Declared<A>> of(Class<A> kind) {
        return places.stream()
                .flatMap(place -> AnnotatedElementUtils.findMergedRepeatableAnnotations(place.element(), kind).stream()
                        .map(need -> new Declared<>(need, place.bean(), place.where())))
                .toList();
    }

    static String kindOf(NeedsService service) {
        return service.kind().isBlank() ? service.value() : service.kind();
    }

    /** Returns the name of the service that fills a variable, or the empty string. */
    static String serviceOf(NeedsEnv variable) {
        return variable.boundTo().replaceFirst("\\..*", "");
    }

    private record Place(String bean, AnnotatedElement element, String where) {}

    record Declared<A>(A need, String bean, String where) {}
}
