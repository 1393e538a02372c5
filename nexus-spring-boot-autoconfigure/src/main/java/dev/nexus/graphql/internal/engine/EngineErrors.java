package dev.nexus.graphql.internal.engine;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.binding.Wording;
import dev.nexus.core.pipeline.CallFailure;
import graphql.ErrorType;
import graphql.ExecutionResult;
import graphql.GraphQLContext;
import graphql.GraphQLError;
import graphql.GraphqlErrorBuilder;
import graphql.SerializationError;
import graphql.UnresolvedTypeError;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.language.OperationDefinition;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.execution.OperationNotAllowedException;

/** Puts the errors that graphql-java raises by itself into Nexus's error model. */
final class EngineErrors {

    private static final int FAULTS_IN_MESSAGE = 3;
    private static final Set<ValidationErrorType> ABOUT_ARGUMENTS = Set.of(
            ValidationErrorType.WrongType,
            ValidationErrorType.MissingFieldArgument,
            ValidationErrorType.NullValueForNonNullArgument,
            ValidationErrorType.UnknownArgument);
    private static final Set<ErrorType> ABOUT_REQUEST =
            Set.of(ErrorType.InvalidSyntax, ErrorType.ValidationError, ErrorType.OperationNotSupported);
    private static final Set<ValidationErrorType> ABOUT_SIZE =
            Set.of(ValidationErrorType.MaxQueryDepthExceeded, ValidationErrorType.MaxQueryFieldsExceeded);

    private final JoinedSchema joined;
    private final FieldErrors errors;
    private final Wording wording;

    EngineErrors(JoinedSchema joined, FieldErrors errors, Wording wording) {
        this.wording = wording;
        this.joined = joined;
        this.errors = errors;
    }

    ExecutionResult explain(ExecutionResult result, InstrumentationExecutionParameters request) {
        List<GraphQLError> explained = new ArrayList<>();
        if (result.getErrors().stream().anyMatch(EngineErrors::isAboutArguments)) {
            new InputFaults(joined, request).find().forEach((field, faults) -> {
                Locale locale = request.getExecutionInput().getLocale();
                faults.replaceAll((path, said) -> said.stream()
                        .map(message -> wording.of(message, locale))
                        .toList());
                CallFailure failure =
                        errors.failure(NexusException.invalid(summary(faults), faults), request.getGraphQLContext());
                explained.add(FieldErrors.builder(failure)
                        .locations(List.of(field.getSourceLocation()))
                        .build());
            });
        }
        boolean replaced = !explained.isEmpty();
        for (GraphQLError error : result.getErrors()) {
            if (!replaced || !isAboutArguments(error)) {
                explained.add(withCode(error, request.getGraphQLContext()));
            }
        }
        return result.transform(builder -> builder.errors(explained));
    }

    private static String summary(Map<String, List<String>> faults) {
        String rest = faults.size() > FAULTS_IN_MESSAGE ? "; and " + (faults.size() - FAULTS_IN_MESSAGE) + " more" : "";
        return faults.entrySet().stream()
                .limit(FAULTS_IN_MESSAGE)
                .map(fault -> fault.getKey() + " " + fault.getValue().get(0))
                .collect(Collectors.joining("; ", "Invalid input: ", rest));
    }

    /** A variable that cannot be coerced is a validation error of no particular kind. */
    private static boolean isAboutArguments(GraphQLError error) {
        return error instanceof ValidationError invalid
                ? ABOUT_ARGUMENTS.contains(invalid.getValidationErrorType())
                : error.getErrorType() == ErrorType.ValidationError;
    }

    private GraphQLError withCode(GraphQLError error, GraphQLContext request) {
        ErrorCode code = codeOf(error);
        if (code == null
                || (error.getExtensions() != null && error.getExtensions().containsKey("code"))) {
            return error;
        }
        CallFailure failure = errors.failure(new NexusException(code, error.getMessage()), request);
        Map<String, Object> extensions = new LinkedHashMap<>(failure.details());
        if (error.getExtensions() != null) {
            extensions.putAll(error.getExtensions());
        }
        return GraphqlErrorBuilder.newError()
                .message("%s", failure.getMessage())
                .errorType(error.getErrorType())
                .extensions(extensions)
                .locations(error.getLocations())
                .path(error.getPath())
                .build();
    }

    private @Nullable ErrorCode codeOf(GraphQLError error) {
        if (error instanceof ValidationError invalid && ABOUT_SIZE.contains(invalid.getValidationErrorType())) {
            return ErrorCode.TOO_LARGE;
        }
        if (error instanceof OperationNotAllowedException refused) {
            // HTTP handlers choose the status for a refused mutation by the class of its error.
            return refused.getOperation() == OperationDefinition.Operation.MUTATION ? null : ErrorCode.INVALID_INPUT;
        }
        if (error.getPath() == null && error.getErrorType() instanceof ErrorType type && ABOUT_REQUEST.contains(type)) {
            return ErrorCode.INVALID_INPUT;
        }
        boolean brokenValue = error.getErrorType() == ErrorType.NullValueInNonNullableField
                || error instanceof SerializationError
                || error instanceof UnresolvedTypeError;
        // These errors do not say whose field broke, and the application's own must stay as they are.
        return brokenValue && !joined.shared() ? ErrorCode.INTERNAL : null;
    }
}
