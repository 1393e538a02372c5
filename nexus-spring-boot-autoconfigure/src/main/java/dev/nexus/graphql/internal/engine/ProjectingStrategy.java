package dev.nexus.graphql.internal.engine;

import dev.nexus.core.wiring.PrivateParts;
import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.execution.AsyncExecutionStrategy;
import graphql.execution.DataFetcherExceptionHandler;
import graphql.execution.ExecutionContext;
import graphql.execution.ExecutionStrategy;
import graphql.execution.ExecutionStrategyParameters;
import graphql.execution.FieldValueInfo;
import graphql.execution.MergedField;
import graphql.execution.ResultNodesInfo;
import graphql.execution.ValueUnboxer;
import graphql.execution.conditional.ConditionalNodeDecision;
import graphql.execution.instrumentation.Instrumentation;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import org.jspecify.annotations.Nullable;

/** The engine's usual strategy, but for the selections that have a {@link Projection}. */
final class ProjectingStrategy extends AsyncExecutionStrategy {

    private final Projections projections = new Projections();
    private final GraphQLSchema schema;
    private final Instrumentation instrumentation;

    private ProjectingStrategy(
            DataFetcherExceptionHandler handler, GraphQLSchema schema, Instrumentation instrumentation) {
        super(handler);
        this.schema = schema;
        this.instrumentation = instrumentation;
    }

    /** Returns the engine's own strategy if the application chose it, or if its instrumentation would miss fields. */
    static ExecutionStrategy replacing(GraphQL engine, Instrumentation instrumentation) {
        return replacing(engine, instrumentation, "dataFetcherExceptionHandler");
    }

    static ExecutionStrategy replacing(GraphQL engine, Instrumentation instrumentation, String handlerField) {
        ExecutionStrategy usual = engine.getQueryStrategy();
        if (usual.getClass() != AsyncExecutionStrategy.class
                || InstrumentationHooks.OF_THE_LIBRARY.seeProperties(instrumentation)) {
            return usual;
        }
        // The field is protected, and neither the engine nor its builder tells the handler that Spring has set.
        DataFetcherExceptionHandler handler =
                PrivateParts.field(usual, handlerField, DataFetcherExceptionHandler.class);
        try {
            return handler == null
                    ? usual
                    : new ProjectingStrategy(handler, engine.getGraphQLSchema(), instrumentation);
        } catch (LinkageError collectorHasChanged) {
            return usual;
        }
    }

    @Override
    protected FieldValueInfo completeValue(ExecutionContext request, ExecutionStrategyParameters parameters) {
        Object projected = project(request, parameters);
        // As a scalar, it tells the dispatcher of batched loads to expect no more fields below.
        return projected != null
                ? new FieldValueInfo(FieldValueInfo.CompleteValueType.SCALAR, projected)
                : super.completeValue(request, parameters);
    }

    private @Nullable Object project(ExecutionContext request, ExecutionStrategyParameters parameters) {
        GraphQLType type = parameters.getExecutionStepInfo().getType();
        MergedField field = parameters.getField();
        if (field == null
                || parameters.getSource() == null
                || !(GraphQLTypeUtil.unwrapAll(type) instanceof GraphQLObjectType object)
                || !isOrdinary(request)) {
            return null;
        }
        try {
            Projection projection = projections.of(field, object, request);
            return projection == null ? null : projection.apply(parameters.getSource(), type, request);
        } catch (RuntimeException | Error unusual) {
            // The engine meets the same value, and reports it with its path.
            return null;
        }
    }

    /** A later customizer or an interceptor may have asked for something that counts or picks fields. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isOrdinary(ExecutionContext request) {
        GraphQLContext context = request.getGraphQLContext();
        return request.getInstrumentation() == instrumentation
                && request.getGraphQLSchema() == schema
                && request.getValueUnboxer() == ValueUnboxer.DEFAULT
                && !context.hasKey(ResultNodesInfo.MAX_RESULT_NODES)
                && !context.hasKey(ConditionalNodeDecision.class);
    }
}
