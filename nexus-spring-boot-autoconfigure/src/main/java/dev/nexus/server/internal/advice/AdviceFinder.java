package dev.nexus.server.internal.advice;

import dev.nexus.core.catalog.AppService;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.Advice;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.Host;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.ControllerAdviceBean;

/** Finds, for each service, the classes whose exception handlers serve it: its own, and then advice in its order. */
final class AdviceFinder implements Advice.Source {

    private static final Log logger = LogFactory.getLog(AdviceFinder.class);

    private static final String GRAPHQL_HANDLER =
            "org.springframework.graphql.data.method.annotation.GraphQlExceptionHandler";

    private final ListableBeanFactory beans;
    private final Host host;
    private final AdviceResponses responses;
    private final ErrorProperties.Scope scope;

    AdviceFinder(ListableBeanFactory beans, Host host, AdviceResponses responses, ErrorProperties.Scope scope) {
        this.beans = beans;
        this.host = host;
        this.responses = responses;
        this.scope = scope;
    }

    @Override
    public Map<String, Advice> adviceFor(Iterable<Operation> operations, WiringProblems problems) {
        if (scope == ErrorProperties.Scope.NONE) {
            return Map.of();
        }
        Search search = new Search(problems);
        Map<AppService, List<AdviceClass>> byService = new HashMap<>();
        Map<String, Advice> found = new HashMap<>();
        for (Operation operation : operations) {
            List<AdviceClass> classes = byService.computeIfAbsent(operation.service(), search::classesFor);
            if (!classes.isEmpty()) {
                found.put(operation.id(), new OperationAdvice(operation, classes, beans, host, responses));
            }
        }
        return found;
    }

    private final class Search {

        private final List<ControllerAdviceBean> shared = ControllerAdviceBean.findAnnotatedBeans(beans);
        private final Map<ControllerAdviceBean, Optional<AdviceClass>> read = new HashMap<>();
        private final WiringProblems problems;

        Search(WiringProblems problems) {
            this.problems = problems;
        }

        List<AdviceClass> classesFor(AppService service) {
            List<AdviceClass> classes = new ArrayList<>();
            Class<?> type = service.type();
            boolean controller = AnnotatedElementUtils.hasAnnotation(type, Controller.class);
            read(type, () -> beans.getBean(service.beanName()), controller).ifPresent(classes::add);
            for (Method method : graphQlHandlers(type)) {
                passOver(method, "A @GraphQlExceptionHandler serves only @SchemaMapping methods.", controller);
            }
            for (ControllerAdviceBean advice : shared) {
                if (advice.isApplicableToBeanType(type)) {
                    read.computeIfAbsent(advice, this::read).ifPresent(classes::add);
                }
            }
            return classes;
        }

        private Optional<AdviceClass> read(ControllerAdviceBean advice) {
            Class<?> type = Objects.requireNonNull(advice.getBeanType());
            boolean servesControllers = Stream.of(beans.getBeanNamesForAnnotation(Controller.class))
                    .map(beans::getType)
                    .filter(Objects::nonNull)
                    .map(ClassUtils::getUserClass)
                    .anyMatch(controller ->
                            !AdviceMethod.isSprings(controller) && advice.isApplicableToBeanType(controller));
            if (!servesControllers) {
                graphQlHandlers(type)
                        .forEach(
                                method -> logger.warn(
                                        where(method)
                                                + " is never called: a @GraphQlExceptionHandler serves only controllers. For Nexus's handlers, write an @ExceptionHandler."));
            }
            return read(type, advice::resolveBean, servesControllers);
        }

        private Optional<AdviceClass> read(Class<?> type, Supplier<Object> bean, boolean servesControllers) {
            try {
                return AdviceClass.of(type, bean, scope, host, (method, fault) -> {
                    passOver(method.method(), fault, servesControllers && !method.namesNexusException());
                });
            } catch (IllegalStateException e) {
                problems.add(
                        type.getName(),
                        "Its exception handlers are declared wrongly. " + e.getMessage(),
                        "Let each @ExceptionHandler name an exception that no other in the class names.");
                return Optional.empty();
            }
        }

        /** What was written for the application's controllers must not stop it from starting. */
        private void passOver(Method method, String fault, boolean meantForControllers) {
            String remedy =
                    "Write an @ExceptionHandler that takes the exception and returns a ProblemDetail or a ResponseEntity. If it is not meant for Nexus's handlers, move it to advice whose selectors leave them out, or set nexus.errors.advice=none.";
            if (meantForControllers) {
                logger.warn(where(method) + " does not apply to Nexus's handlers. " + fault + " " + remedy);
            } else {
                problems.add(where(method), fault, remedy);
            }
        }
    }

    private static Iterable<Method> graphQlHandlers(Class<?> type) {
        return MethodIntrospector.selectMethods(type, (ReflectionUtils.MethodFilter)
                method -> MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                        .isPresent(GRAPHQL_HANDLER));
    }

    private static String where(Method method) {
        return ClassUtils.getQualifiedMethodName(method);
    }
}
