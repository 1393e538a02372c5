package dev.nexus.server.internal.advice;

import dev.nexus.Arg;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.wiring.WiringProblems;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.method.ControllerAdviceBean;

/**
 * Refuses a route that is written with a controller's annotations where advice would change how that controller's input
 * is bound or its body written, as to keep a field out. Handlers written without them have no such advice to expect,
 * and only get a warning.
 */
record BindingAdviceCheck(ListableBeanFactory beans) implements CatalogCheck {

    private static final Log logger = LogFactory.getLog(BindingAdviceCheck.class);
    private static final String MVC = "org.springframework.web.servlet.mvc.method.annotation.";

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        List<Operation> routes = catalog.exposed(Exposure.Http.class).stream()
                .map(Catalog.Exposed::operation)
                .distinct()
                .toList();
        for (ControllerAdviceBean advice :
                routes.isEmpty() ? List.<ControllerAdviceBean>of() : ControllerAdviceBean.findAnnotatedBeans(beans)) {
            Class<?> type = Objects.requireNonNull(advice.getBeanType());
            List<Operation> covered = routes.stream()
                    .filter(route ->
                            advice.isApplicableToBeanType(route.service().type()))
                    .toList();
            if (!covered.isEmpty() && !AdviceMethod.isSprings(type)) {
                hooksOf(type).forEach(hook -> report(type, hook, covered, problems));
            }
        }
    }

    private static Stream<String> hooksOf(Class<?> advice) {
        boolean binds = !MethodIntrospector.selectMethods(advice, (ReflectionUtils.MethodFilter)
                        method -> AnnotatedElementUtils.hasAnnotation(method, InitBinder.class))
                .isEmpty();
        return Stream.concat(
                Stream.of("@InitBinder").filter(name -> binds),
                ClassUtils.getAllInterfacesForClassAsSet(advice).stream()
                        .filter(type ->
                                type.getName().startsWith(MVC) && type.getName().endsWith("BodyAdvice"))
                        .map(Class::getSimpleName));
    }

    private static void report(Class<?> advice, String hook, List<Operation> routes, WiringProblems problems) {
        Optional<Operation> expecting = routes.stream()
                .filter(BindingAdviceCheck::isWrittenAsController)
                .findFirst();
        String what = "Its " + hook + " does not run for handlers such as "
                + expecting.orElse(routes.get(0)).where() + ".";
        String remedy =
                "Do its work for handlers in a Converter, a constraint, a Middleware or Jackson's annotations, and keep them out of the advice, as with @ControllerAdvice(annotations = Controller.class).";
        if (expecting.isPresent()) {
            problems.add(advice.getName(), what, remedy);
        } else {
            logger.warn(advice.getName() + ": " + what + " " + remedy);
        }
    }

    private static boolean isWrittenAsController(Operation operation) {
        return operation.signature().slots(Slot.Sent.class).stream()
                .map(Slot.Sent::binding)
                .anyMatch(binding ->
                        binding.place() != Place.ANY && binding.declaration().find(Arg.class) == null);
    }
}
