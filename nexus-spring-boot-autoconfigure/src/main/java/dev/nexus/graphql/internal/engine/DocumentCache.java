package dev.nexus.graphql.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.Instrumentation;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import graphql.schema.visibility.DefaultGraphqlFieldVisibility;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.util.unit.DataSize;

/** Keeps valid documents by their text. When it is full, those that are used least make room. */
final class DocumentCache implements PreparsedDocumentProvider {

    /** Makes the limit on text a limit on entries too. */
    private static final int MIN_WEIGHT = 256;

    private static final Set<String> PER_REQUEST_HOOKS =
            Set.of("beginParse", "beginValidation", "instrumentDocumentAndVariables", "instrumentSchema");

    private final Cache<String, PreparsedDocumentEntry> documents;

    DocumentCache(DataSize size) {
        this.documents = Caffeine.newBuilder()
                .maximumWeight(size.toBytes())
                .<String, PreparsedDocumentEntry>weigher((text, entry) -> Math.max(text.length(), MIN_WEIGHT))
                .executor(Runnable::run)
                .build();
    }

    /** Tells whether the application parses or validates in a way that could differ from one request to the next. */
    static boolean wouldBypassChecksOf(GraphQL engine) {
        return engine.getGraphQLSchema().getCodeRegistry().getFieldVisibility()
                        != DefaultGraphqlFieldVisibility.DEFAULT_FIELD_VISIBILITY
                || hooksIntoValidation(engine.getInstrumentation());
    }

    private static boolean hooksIntoValidation(Instrumentation instrumentation) {
        if (instrumentation instanceof ChainedInstrumentation chain) {
            return chain.getInstrumentations().stream().anyMatch(DocumentCache::hooksIntoValidation);
        }
        return Stream.of(instrumentation.getClass().getMethods())
                .filter(method -> PER_REQUEST_HOOKS.contains(method.getName()))
                .anyMatch(
                        method -> !method.getDeclaringClass().isAssignableFrom(SimplePerformantInstrumentation.class));
    }

    @Override
    public CompletableFuture<PreparsedDocumentEntry> getDocumentAsync(
            ExecutionInput input, Function<ExecutionInput, PreparsedDocumentEntry> parseAndValidate) {
        // Loading inside the cache would make one event loop wait for another.
        PreparsedDocumentEntry entry = documents.getIfPresent(input.getQuery());
        if (entry == null) {
            entry = parseAndValidate.apply(input);
            if (!entry.hasErrors()) {
                documents.put(input.getQuery(), entry);
            }
        }
        return CompletableFuture.completedFuture(entry);
    }
}
