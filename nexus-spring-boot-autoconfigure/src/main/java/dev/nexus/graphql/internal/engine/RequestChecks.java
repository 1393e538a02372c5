package dev.nexus.graphql.internal.engine;

import dev.nexus.NexusException;
import dev.nexus.core.binding.Wording;
import dev.nexus.graphql.internal.SchemaField;
import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.execution.instrumentation.DocumentAndVariables;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.dataloader.EmptyDataLoaderRegistryInstance;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import java.util.concurrent.CompletableFuture;
import org.dataloader.DataLoaderRegistry;
import org.jspecify.annotations.Nullable;

/** Applies the limits to each newly parsed document, and gives the engine's own errors a code. */
final class RequestChecks extends SimplePerformantInstrumentation {

    private final JoinedSchema joined;
    private final QueryLimits limits;
    private final FieldErrors errors;
    private final EngineErrors engineErrors;
    private final boolean batches;

    RequestChecks(JoinedSchema joined, QueryLimits limits, FieldErrors errors, Wording wording) {
        this.joined = joined;
        this.limits = limits;
        this.errors = errors;
        this.engineErrors = new EngineErrors(joined, errors, wording);
        this.batches = joined.plan().allFields().anyMatch(SchemaField::isBatched);
    }

    /** The engine dispatches loaders only if the request has a registry of its own. */
    @Override
    public ExecutionInput instrumentExecutionInput(
            ExecutionInput input, InstrumentationExecutionParameters parameters, @Nullable InstrumentationState state) {
        return batches && input.getDataLoaderRegistry() == EmptyDataLoaderRegistryInstance.EMPTY_DATALOADER_REGISTRY
                ? input.transform(builder -> builder.dataLoaderRegistry(new DataLoaderRegistry()))
                : input;
    }

    /** Runs before validation, which takes far longer on a large document. */
    @Override
    public DocumentAndVariables instrumentDocumentAndVariables(
            DocumentAndVariables parsed,
            InstrumentationExecutionParameters parameters,
            @Nullable InstrumentationState state) {
        limits.check(parsed.getDocument(), parameters.getSchema(), joined::owns);
        return parsed;
    }

    /** Makes a broken limit an ordinary invalid document, so that the request's observation still ends. */
    PreparsedDocumentProvider reportingLimits(PreparsedDocumentProvider documents) {
        return (input, parseAndValidate) -> documents.getDocumentAsync(input, unknown -> {
            try {
                return parseAndValidate.apply(unknown);
            } catch (NexusException e) {
                return new PreparsedDocumentEntry(FieldErrors.builder(errors.failure(e, input.getGraphQLContext()))
                        .build());
            }
        });
    }

    @Override
    public CompletableFuture<ExecutionResult> instrumentExecutionResult(
            ExecutionResult result,
            InstrumentationExecutionParameters parameters,
            @Nullable InstrumentationState state) {
        return CompletableFuture.completedFuture(
                result.getErrors().isEmpty() ? result : engineErrors.explain(result, parameters));
    }
}
