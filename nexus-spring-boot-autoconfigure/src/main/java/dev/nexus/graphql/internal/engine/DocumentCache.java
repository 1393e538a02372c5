package dev.nexus.graphql.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import graphql.schema.visibility.DefaultGraphqlFieldVisibility;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.springframework.util.unit.DataSize;

/** Keeps valid documents by their text. When it is full, those that are used least make room. */
final class DocumentCache implements PreparsedDocumentProvider {

    /** Makes the limit on text a limit on entries too. */
    private static final int MIN_WEIGHT = 256;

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
                || InstrumentationHooks.seeDocuments(engine.getInstrumentation());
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
