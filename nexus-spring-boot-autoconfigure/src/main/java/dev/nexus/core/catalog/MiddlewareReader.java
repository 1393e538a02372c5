package dev.nexus.core.catalog;

import dev.nexus.Middleware;
import dev.nexus.Use;
import dev.nexus.core.wiring.WiringProblems;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Works out which middleware beans wrap each handler. */
final class MiddlewareReader {

    private final ConfigurableListableBeanFactory beans;
    private final WiringProblems problems;
    private final List<String> appWide;

    MiddlewareReader(ConfigurableListableBeanFactory beans, WiringProblems problems) {
        this.beans = beans;
        this.problems = problems;
        this.appWide = namesOf(Middleware.class).stream()
                .filter(name -> beans.findAnnotationOnBean(name, Middleware.AppWide.class, false) != null)
                .sorted(Comparator.comparingInt(this::order).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private List<String> namesOf(Class<?> type) {
        return Stream.of(beans.getBeanNamesForType(type, true, false))
                .filter(name -> !ScopedProxyUtils.isScopedTarget(name))
                .toList();
    }

    private int order(String name) {
        Order order = beans.findAnnotationOnBean(name, Order.class, false);
        return order == null ? Ordered.LOWEST_PRECEDENCE : order.value();
    }

    /** Returns the beans' names, outermost first. A bean that is named twice keeps its outer place. */
    List<String> read(HandlerDefinition handler) {
        Set<String> names = new LinkedHashSet<>(handler.facesClients() ? appWide : List.of());
        for (Use use : handler.annotations(Use.class)) {
            for (Class<?> type : use.value()) {
                List<String> found = namesOf(type);
                if (found.size() == 1) {
                    names.addAll(found);
                } else {
                    problems.add(
                            handler.where(),
                            "@Use needs one bean of %s, but there are %d.".formatted(type.getName(), found.size()),
                            found.isEmpty()
                                    ? "Annotate " + type.getSimpleName() + " with @Component."
                                    : "Name a class that only one of " + found + " has.");
                }
            }
        }
        return List.copyOf(names);
    }
}
