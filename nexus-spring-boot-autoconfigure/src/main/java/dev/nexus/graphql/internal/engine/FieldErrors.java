package dev.nexus.graphql.internal.engine;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Failures;
import graphql.GraphQLContext;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import graphql.execution.DataFetcherResult;
import graphql.schema.DataFetchingEnvironment;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.springframework.graphql.execution.ErrorType;

/** Turns failures into GraphQL errors that carry Nexus's one error model in their extensions. */
public final class FieldErrors {

    private final Failures failures;

    public FieldErrors(Failures failures) {
        this.failures = failures;
    }

    /** Starts an error for a failure that belongs to no field. */
    public static GraphqlErrorBuilder<?> builder(CallFailure failure) {
        return GraphqlErrorBuilder.newError()
                .message("%s", failure.getMessage())
                .errorType(classify(failure.code()))
                .extensions(failure.details());
    }

    CallFailure failure(Throwable thrown, GraphQLContext request) {
        Throwable cause =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (cause instanceof CancellationException) {
            cause = NexusException.unavailable("The request was cancelled");
        }
        return cause instanceof CallFailure failure ? failure : failures.of(cause, RequestScope.context(request));
    }

    GraphQLError error(Throwable thrown, DataFetchingEnvironment field) {
        CallFailure failure = failure(thrown, field.getGraphQlContext());
        if (!failure.headers().isEmpty()) {
            RequestScope.of(field.getGraphQlContext()).addHeaders(failure.headers());
        }
        return builder(failure)
                .location(field.getField().getSourceLocation())
                .path(field.getExecutionStepInfo().getPath())
                .build();
    }

    DataFetcherResult<Object> result(Throwable thrown, DataFetchingEnvironment field) {
        return DataFetcherResult.newResult().error(error(thrown, field)).build();
    }

    private static ErrorType classify(ErrorCode code) {
        return switch (code) {
            case UNAUTHENTICATED -> ErrorType.UNAUTHORIZED;
            case FORBIDDEN -> ErrorType.FORBIDDEN;
            case NOT_FOUND -> ErrorType.NOT_FOUND;
            case INVALID_INPUT, CONFLICT, TOO_LARGE, TOO_MANY_REQUESTS -> ErrorType.BAD_REQUEST;
            case INTERNAL, UNAVAILABLE, TIMEOUT -> ErrorType.INTERNAL_ERROR;
        };
    }
}
