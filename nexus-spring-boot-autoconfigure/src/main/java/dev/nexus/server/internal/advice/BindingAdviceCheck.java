package dev.nexus.server.internal.advice;

import dev.nexus.Arg;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.method.ControllerAdviceBean;

/**
 * Refuses a route that is written with a controller's annotations where advice would set up that controller's binder,
 * as to keep a field from being bound. Handlers written without them never had a binder to expect.
 */
record BindingAdviceCheck(ListableBeanFactory beans) implements CatalogCheck {

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        List<Operation> routes = catalog.exposed(Exposure.Http.class).stream()
                .map(Catalog.Exposed::operation)
                .filter(BindingAdviceCheck::isWrittenAsController)
                .distinct()
                .toList();
        if (routes.isEmpty()) {
            return;
        }
        for (ControllerAdviceBean advice : ControllerAdviceBean.findAnnotatedBeans(beans)) {
            for (Method method : MethodIntrospector.selectMethods(
                    Objects.requireNonNull(advice.getBeanType()), (ReflectionUtils.MethodFilter)
                            candidate -> AnnotatedElementUtils.hasAnnotation(candidate, InitBinder.class))) {
                routes.stream()
                        .filter(route ->
                                advice.isApplicableToBeanType(route.service().type()))
                        .findFirst()
                        .ifPresent(
                                route -> problems.add(
                                        ClassUtils.getQualifiedMethodName(method),
                                        "This @InitBinder would not run for " + route.where()
                                                + ", which is bound without a WebDataBinder.",
                                        "Use a Converter, a constraint or @JsonIgnore for handlers, and keep them out of the advice, as with @ControllerAdvice(annotations = Controller.class)."));
            }
        }
    }

    private static boolean isWrittenAsController(Operation operation) {
        return operation.signature().slots(Slot.Sent.class).stream()
                .map(Slot.Sent::binding)
                .anyMatch(binding ->
                        binding.place() != Place.ANY && binding.declaration().find(Arg.class) == null);
    }
}
