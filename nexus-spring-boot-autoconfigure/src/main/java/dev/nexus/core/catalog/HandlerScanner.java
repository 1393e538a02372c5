package dev.nexus.core.catalog;

import dev.nexus.AsRest;
import dev.nexus.Emits;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** Finds the handlers and declared events on the classes of beans. */
final class HandlerScanner {

    private final Modules modules;
    private final WiringProblems problems;

    HandlerScanner(Modules modules, WiringProblems problems) {
        this.modules = modules;
        this.problems = problems;
    }

    static List<Method> handlerMethods(Class<?> type) {
        return methods(type).stream().filter(ExposureReader::isHandler).toList();
    }

    static List<Method> methods(Class<?> type) {
        if (!AnnotationUtils.isCandidateClass(type, AsRest.class) || isOwn(type)) {
            return List.of();
        }
        try {
            return MethodIntrospector.selectMethods(type, (ReflectionUtils.MethodFilter) method -> true).stream()
                    .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                    .toList();
        } catch (IllegalStateException | NoClassDefFoundError e) {
            // A library's bean may mention classes that are absent. Spring skips those when it looks for listeners,
            // too.
            return List.of();
        }
    }

    /**
     * Nexus's own beans declare nothing, and listing their methods would load every class that those mention. The name
     * counts too, since a shaded jar holds the application as well.
     */
    private static boolean isOwn(Class<?> type) {
        return type.getName().startsWith("dev.nexus.")
                && type.getProtectionDomain().equals(HandlerScanner.class.getProtectionDomain());
    }

    /**
     * Returns one entry per service. A service is named after its class, or after its bean where two classes share a
     * name.
     */
    List<Scanned> scan(List<DefinedBean> beans) {
        List<DefinedBean> services = beans.stream()
                .filter(bean -> !handlerMethods(bean.beanClass()).isEmpty()
                        || !events(bean.beanClass()).isEmpty())
                .toList();
        Map<String, Long> uses = services.stream()
                .collect(Collectors.groupingBy(bean -> bean.beanClass().getSimpleName(), Collectors.counting()));
        return services.stream()
                .map(bean -> {
                    String simpleName = bean.beanClass().getSimpleName();
                    boolean distinct = !simpleName.isEmpty() && uses.getOrDefault(simpleName, 0L) == 1;
                    return scan(bean, distinct ? simpleName : StringUtils.capitalize(bean.name()));
                })
                .toList();
    }

    private Scanned scan(DefinedBean bean, String name) {
        Class<?> type = bean.beanClass();
        AppService service = new AppService(name, bean.name(), type, modules.of(type), Documentation.of(type));
        List<HandlerDefinition> handlers = new ArrayList<>();
        for (Method method : handlerMethods(type)) {
            String where = where(type, method);
            if (Modifier.isStatic(method.getModifiers()) || Modifier.isPrivate(method.getModifiers())) {
                problems.add(
                        where,
                        "A handler cannot be static or private, since it is called through its bean.",
                        "Make it a public instance method.");
            }
            List<Exposure> exposures = new ExposureReader(method, service, where, problems).read();
            handlers.add(new HandlerDefinition(
                    service,
                    method.getName(),
                    method,
                    bean.type(),
                    exposures,
                    List.of(),
                    List.of(type, method),
                    beans -> beans.getBean(bean.name()),
                    where));
        }
        if (handlers.stream()
                .flatMap(handler -> handler.exposures().stream())
                .anyMatch(Exposure.Http.class::isInstance)) {
            ControllerHabitsCheck.checkClass(service, methods(type), problems);
        }
        return new Scanned(service, handlers, events(type));
    }

    private static Map<Emits, AnnotatedElement> events(Class<?> type) {
        Map<Emits, AnnotatedElement> events = new LinkedHashMap<>();
        HandlerDefinition.annotationsOn(type, Emits.class).forEach(emits -> events.putIfAbsent(emits, type));
        for (Method method : methods(type)) {
            HandlerDefinition.annotationsOn(method, Emits.class).forEach(emits -> events.putIfAbsent(emits, method));
        }
        return events;
    }

    static String where(Class<?> type, Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", type.getName() + "." + method.getName() + "(", ")"));
    }

    /** A service with its handlers, and its events with the place of each. */
    record Scanned(AppService service, List<HandlerDefinition> handlers, Map<Emits, AnnotatedElement> events) {}
}
