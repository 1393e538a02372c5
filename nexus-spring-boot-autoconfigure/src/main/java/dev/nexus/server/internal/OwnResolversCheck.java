package dev.nexus.server.internal;

import dev.nexus.Arg;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.habits.Place;
import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;

/**
 * Refuses a parameter that one of the application's argument resolvers would fill on a controller, such as a
 * {@code @CurrentUser}. On a handler it would be an argument, which any caller can set.
 */
record OwnResolversCheck(Catalog catalog, BeanFactory beans) implements SmartInitializingSingleton {

    @Override
    public void afterSingletonsInstantiated() {
        List<HandlerMethodArgumentResolver> resolvers = catalog.operations().isEmpty() ? List.of() : resolvers();
        WiringProblems problems = new WiringProblems();
        for (HandlerMethodArgumentResolver resolver : resolvers) {
            catalog.clientOperations().forEach(operation -> check(operation, resolver, problems));
        }
        problems.throwIfAny();
    }

    private List<HandlerMethodArgumentResolver> resolvers() {
        List<HandlerMethodArgumentResolver> found = new ArrayList<>();
        ArgumentResolverConfigurer collector = new ArgumentResolverConfigurer() {
            @Override
            public void addCustomResolver(HandlerMethodArgumentResolver... resolvers) {
                found.addAll(List.of(resolvers));
            }
        };
        beans.getBeanProvider(WebFluxConfigurer.class).forEach(own -> own.configureArgumentResolvers(collector));
        found.removeIf(resolver -> !DefinedBean.isApplicationClass(resolver.getClass()));
        return found;
    }

    private static void check(Operation operation, HandlerMethodArgumentResolver resolver, WiringProblems problems) {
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
                    && resolver.supportsParameter(parameters[i])) {
                problems.add(
                        operation.where() + ", parameter "
                                + parameters[i].getParameter().getName(),
                        "On a controller %s would fill it, but on a handler callers could send it."
                                .formatted(resolver.getClass().getName()),
                        "Build the annotation on @AuthenticationPrincipal, or take a Call or an Identity and work the value out from that. If callers are to send it, add @Arg.");
            }
        }
    }
}
