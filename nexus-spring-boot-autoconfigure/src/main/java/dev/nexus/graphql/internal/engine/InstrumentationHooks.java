package dev.nexus.graphql.internal.engine;

import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.graphql.observation.GraphQlObservationInstrumentation;

/** Tells which parts of a request an application's instrumentation looks at, and so must not be cut short. */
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

    private InstrumentationHooks() {}

    static boolean seeDocuments(Instrumentation instrumentation) {
        return parts(instrumentation).anyMatch(part -> overrides(part, OF_DOCUMENTS));
    }

    /** Spring's observation has a hook on fields, but passes over plain properties. */
    static boolean seeProperties(Instrumentation instrumentation) {
        return parts(instrumentation)
                .filter(part -> part.getClass() != GraphQlObservationInstrumentation.class)
                .anyMatch(part -> overrides(part, OF_FIELDS));
    }

    private static Stream<Instrumentation> parts(Instrumentation instrumentation) {
        return instrumentation.getClass() == ChainedInstrumentation.class
                ? ((ChainedInstrumentation) instrumentation)
                        .getInstrumentations().stream().flatMap(InstrumentationHooks::parts)
                : Stream.of(instrumentation);
    }

    private static boolean overrides(Instrumentation instrumentation, Set<String> hooks) {
        return Stream.of(instrumentation.getClass().getMethods())
                .filter(method -> hooks.contains(method.getName()))
                .anyMatch(
                        method -> !method.getDeclaringClass().isAssignableFrom(SimplePerformantInstrumentation.class));
    }
}
