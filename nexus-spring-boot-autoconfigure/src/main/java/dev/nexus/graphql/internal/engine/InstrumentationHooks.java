package dev.nexus.graphql.internal.engine;

import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.graphql.observation.GraphQlObservationInstrumentation;

/**
 * Tells which parts of a request an application's instrumentation looks at, and so must not be cut short. A hook that
 * the library has gained or renamed counts as looking at everything.
 */
final class InstrumentationHooks {

    private static final Set<String> OF_DOCUMENTS =
            Set.of("beginParse", "beginValidation", "instrumentDocumentAndVariables", "instrumentSchema");
    private static final Set<String> OF_FIELDS = Set.of(
            "beginExecuteObject",
            "beginFieldExecution",
            "beginFieldFetch",
            "beginFieldFetching",
            "beginFieldCompletion",
            "beginFieldListCompletion",
            "instrumentDataFetcher");

    private static final Set<String> OF_NEITHER = Set.of(
            "createState",
            "createStateAsync",
            "beginExecution",
            "beginExecuteOperation",
            "beginReactiveResults",
            "beginExecutionStrategy",
            "beginDeferredField",
            "beginSubscribedFieldEvent",
            "instrumentExecutionInput",
            "instrumentExecutionContext",
            "instrumentExecutionResult");

    static final InstrumentationHooks OF_THE_LIBRARY = new InstrumentationHooks(Instrumentation.class);

    private final Set<String> hooks;

    InstrumentationHooks(Class<? extends Instrumentation> contract) {
        this.hooks = Stream.of(contract.getMethods())
                .map(Method::getName)
                .filter(hook -> !OF_NEITHER.contains(hook))
                .collect(Collectors.toSet());
    }

    boolean seeDocuments(Instrumentation instrumentation) {
        return parts(instrumentation).anyMatch(part -> overridesOtherThan(OF_FIELDS, part));
    }

    /** Spring's observation has a hook on fields, but passes over plain properties. */
    boolean seeProperties(Instrumentation instrumentation) {
        return parts(instrumentation)
                .filter(part -> part.getClass() != GraphQlObservationInstrumentation.class)
                .anyMatch(part -> overridesOtherThan(OF_DOCUMENTS, part));
    }

    private static Stream<Instrumentation> parts(Instrumentation instrumentation) {
        return instrumentation.getClass() == ChainedInstrumentation.class
                ? ((ChainedInstrumentation) instrumentation)
                        .getInstrumentations().stream().flatMap(InstrumentationHooks::parts)
                : Stream.of(instrumentation);
    }

    private boolean overridesOtherThan(Set<String> harmless, Instrumentation instrumentation) {
        return Stream.of(instrumentation.getClass().getMethods())
                .filter(method -> hooks.contains(method.getName()) && !harmless.contains(method.getName()))
                .anyMatch(
                        method -> !method.getDeclaringClass().isAssignableFrom(SimplePerformantInstrumentation.class));
    }
}
