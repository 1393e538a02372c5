package dev.nexus.graphql.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.ParseAndValidate;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import graphql.introspection.GoodFaithIntrospection;
import graphql.parser.ParserOptions;
import graphql.schema.visibility.DefaultGraphqlFieldVisibility;
import graphql.validation.QueryComplexityLimits;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.springframework.util.unit.DataSize;

/**
 * Keeps valid documents by their text and the rules that they passed. When it is full, those that are used least make
 * room.
 */
final class DocumentCache implements PreparsedDocumentProvider {

    /** Makes the limit on text a limit on entries too. */
    private static final int MIN_WEIGHT = 256;

    private final Cache<Key, PreparsedDocumentEntry> documents;

    DocumentCache(DataSize size) {
        this.documents = Caffeine.newBuilder()
                .maximumWeight(size.toBytes())
                .<Key, PreparsedDocumentEntry>weigher(
                        (key, entry) -> Math.max(key.text().length(), MIN_WEIGHT))
                .executor(Runnable::run)
                .build();
    }

    /** Tells whether the application parses or validates in a way that could differ from one request to the next. */
    static boolean wouldBypassChecksOf(GraphQL engine) {
        return engine.getGraphQLSchema().getCodeRegistry().getFieldVisibility()
                        != DefaultGraphqlFieldVisibility.DEFAULT_FIELD_VISIBILITY
                || InstrumentationHooks.OF_THE_LIBRARY.seeDocuments(engine.getInstrumentation());
    }

    @Override
    public CompletableFuture<PreparsedDocumentEntry> getDocumentAsync(
            ExecutionInput input, Function<ExecutionInput, PreparsedDocumentEntry> parseAndValidate) {
        GraphQLContext request = input.getGraphQLContext();
        // These hold the application's code, which may decide differently each time.
        if (request.hasKey(ParserOptions.class)
                || request.hasKey(ParseAndValidate.INTERNAL_VALIDATION_PREDICATE_HINT)) {
            return CompletableFuture.completedFuture(parseAndValidate.apply(input));
        }
        Key key = Key.of(input.getQuery(), request);
        // Loading inside the cache would make one event loop wait for another.
        PreparsedDocumentEntry entry = documents.getIfPresent(key);
        if (entry == null) {
            entry = parseAndValidate.apply(input);
            if (!entry.hasErrors()) {
                documents.put(key, entry);
            }
        }
        return CompletableFuture.completedFuture(entry);
    }

    /** All else that the engine reads to parse and validate, but for the locale, which shows only in errors. */
    private record Key(String text, int maxDepth, int maxFields, boolean goodFaith, ParserOptions parsing) {

        static Key of(String text, GraphQLContext request) {
            QueryComplexityLimits limits =
                    request.getOrDefault(QueryComplexityLimits.KEY, QueryComplexityLimits.getDefaultLimits());
            return new Key(
                    text,
                    limits.getMaxDepth(),
                    limits.getMaxFieldsCount(),
                    GoodFaithIntrospection.isEnabled(request),
                    ParserOptions.getDefaultOperationParserOptions());
        }
    }
}
