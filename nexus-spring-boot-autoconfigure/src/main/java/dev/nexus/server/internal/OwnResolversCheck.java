package dev.nexus.server.internal;

import dev.nexus.Arg;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.wiring.WiringProblems;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;

/**
 * Refuses a parameter that one of the application's argument resolvers would fill on a controller, such as a
 * {@code @CurrentUser}. On a handler it would be an argument, which any caller can set.
 */
public record OwnResolversCheck(Catalog catalog, Supplier<List<Resolver>> resolvers)
        implements SmartInitializingSingleton {

    @Override
    public void afterSingletonsInstantiated() {
        WiringProblems problems = new WiringProblems();
        for (Resolver resolver : catalog.operations().isEmpty() ? List.<Resolver>of() : resolvers.get()) {
            if (DefinedBean.isApplicationClass(resolver.type())) {
                catalog.clientOperations().forEach(operation -> check(operation, resolver, problems));
            }
        }
        problems.throwIfAny();
    }

    private static void check(Operation operation, Resolver resolver, WiringProblems problems) {
        MethodParameter[] parameters = new AnnotatedMethod(operation.handler().method()).getMethodParameters();
        for (int i = 0; i < parameters.length; i++) {
            if (operation.signature().slots().get(i) instanceof Slot.Sent sent
                    && sent.binding().place() == Place.ANY
                    && sent.binding().declaration().find(Arg.class) == null
                    && operation
                            .handler()
                            .method()
                            .getDeclaringClass()
                            .isAssignableFrom(operation.service().type())
                    && resolver.fills().test(parameters[i])) {
                problems.add(
                        operation.where() + ", parameter "
                                + parameters[i].getParameter().getName(),
                        "On a controller %s would fill it, but on a handler callers could send it."
                                .formatted(resolver.type().getName()),
                        "Build the annotation on @AuthenticationPrincipal, or take a Call or an Identity and work the value out from that. If callers are to send it, add @Arg.");
            }
        }
    }

    /** One of a host's custom argument resolvers. */
    public record Resolver(Class<?> type, Predicate<MethodParameter> fills) {}
}
