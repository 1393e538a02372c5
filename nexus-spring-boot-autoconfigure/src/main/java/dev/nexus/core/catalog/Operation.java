package dev.nexus.core.catalog;

import dev.nexus.core.types.Documentation;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.convert.TypeDescriptor;

/**
 * One handler, with what it takes and gives on the wire.
 *
 * @param id its service and its name, as in {@code Adverts.getAdvert}
 * @param blocking whether it runs on a worker thread
 * @param middleware the names of the beans that wrap it, outermost first
 * @param errors its typed errors, sorted by reason
 */
public record Operation(
        String id,
        HandlerDefinition handler,
        Signature signature,
        Result result,
        boolean blocking,
        List<String> middleware,
        Documentation documentation,
        List<DeclaredError> errors) {

    public AppService service() {
        return handler.service();
    }

    public AppModule module() {
        return handler.service().module();
    }

    public List<Exposure> exposures() {
        return handler.exposures();
    }

    /** Returns whether results go out one by one. REST, queries and mutations gather a stream into a list. */
    public boolean streamsOn(Exposure exposure) {
        return result.isStream()
                && switch (exposure.kind()) {
                    case SSE, SOCKET, GRPC -> true;
                    case GRAPHQL -> exposure.needsStream();
                    case REST, COMPUTED, SUBSCRIBER -> false;
                };
    }

    /** Returns the closest declared error that an exception is an instance of, or null. */
    public @Nullable DeclaredError errorFor(Throwable thrown) {
        return errors.stream()
                .filter(error -> error.type().isInstance(thrown))
                .reduce((one, other) -> one.type().isAssignableFrom(other.type()) ? other : one)
                .orElse(null);
    }

    /** Returns the documentation for a schema that has no other place to list the typed errors. */
    public Documentation documentationWithErrors() {
        if (errors.isEmpty()) {
            return documentation;
        }
        String list = errors.stream()
                .map(error -> "\n- " + error.summary())
                .collect(Collectors.joining("", "May fail with the reason:", ""));
        String own = documentation.description();
        return new Documentation(
                own == null ? list : own + "\n\n" + list, documentation.deprecation(), documentation.limits());
    }

    /** Returns the type of one of the handler's parameters, with its annotations. */
    public TypeDescriptor parameterType(int index) {
        MethodParameter parameter = new AnnotatedMethod(handler.method()).getMethodParameters()[index];
        return new TypeDescriptor(
                ResolvableType.forMethodParameter(parameter, handler.owner()),
                null,
                parameter.getParameterAnnotations());
    }

    /** Returns the class and method, for messages. */
    public String where() {
        return handler.where();
    }

    @Override
    public String toString() {
        return id;
    }
}
