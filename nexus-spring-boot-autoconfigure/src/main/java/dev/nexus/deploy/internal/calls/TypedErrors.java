package dev.nexus.deploy.internal.calls;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.catalog.DeclaredError;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.PlainJson;
import dev.nexus.core.types.Property;
import java.lang.reflect.Constructor;
import java.lang.reflect.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Gives a calling module the exception class that the handler declares. It is made by one of the class's constructors
 * from what crossed, and is used only if it says the same as the original.
 */
final class TypedErrors implements Link {

    private static final Log logger = LogFactory.getLog(TypedErrors.class);

    private final Link link;
    private final Operation operation;
    private final JsonMapper mapper;
    private final Set<String> explained = ConcurrentHashMap.newKeySet();

    private TypedErrors(Link link, Operation operation, JsonMapper mapper) {
        this.link = link;
        this.operation = operation;
        this.mapper = mapper;
    }

    static Link around(Link link, Operation operation, JsonMapper mapper) {
        return operation.errors().isEmpty() ? link : new TypedErrors(link, operation, mapper);
    }

    @Override
    public Mono<JsonNode> send(Outbound call) {
        return link.send(call).onErrorMap(CalleeFailure.class, this::typed);
    }

    private NexusException typed(CalleeFailure failure) {
        return operation.errors().stream()
                .filter(error -> error.reason().equals(failure.particulars().reason()))
                .findFirst()
                .flatMap(error -> rebuild(error, failure))
                .orElse(failure);
    }

    private Optional<NexusException> rebuild(DeclaredError error, CalleeFailure failure) {
        Optional<NexusException> rebuilt = Stream.of(error.type().getDeclaredConstructors())
                .sorted(Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
                        .reversed())
                .map(constructor -> construct(constructor, error, failure))
                .filter(Objects::nonNull)
                .findFirst();
        if (rebuilt.isEmpty() && explained.add(error.reason())) {
            logger.warn(
                    error.type().getName()
                            + " reaches other modules as a plain NexusException, since none of its constructors makes it again from its code, message and details. Give it one whose parameters are named after its getters.");
        }
        return rebuilt;
    }

    private @Nullable NexusException construct(Constructor<?> constructor, DeclaredError error, CalleeFailure failure) {
        try {
            Parameter[] parameters = constructor.getParameters();
            @Nullable Object[] arguments = new Object[parameters.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = argument(parameters[i], error, failure);
            }
            ReflectionUtils.makeAccessible(constructor);
            NexusException made = (NexusException) constructor.newInstance(arguments);
            boolean same = made.code() == failure.code()
                    && made.getMessage().equals(failure.getMessage())
                    && made.errors().equals(failure.errors())
                    && PlainJson.object(error.writer().writeValueAsBytes(made))
                            .equals(failure.particulars().details());
            return same ? made : null;
        } catch (ReflectiveOperationException | RuntimeException e) {
            logger.debug(constructor + " cannot make the error again", e);
            return null;
        }
    }

    private @Nullable Object argument(Parameter parameter, DeclaredError error, CalleeFailure failure) {
        for (Property property : error.properties()) {
            if (property.javaPath().equals(List.of(parameter.getName()))) {
                Object value = failure.particulars().details().get(property.name());
                return mapper.readerFor(mapper.constructType(parameter.getParameterizedType()))
                        .without(DeserializationFeature.UNWRAP_ROOT_VALUE)
                        .readValue(JsonMapper.shared().writeValueAsBytes(value));
            }
        }
        // A cause never crosses, so it is null like anything else that is unknown.
        return Map.of(String.class, failure.getMessage(), ErrorCode.class, failure.code(), Map.class, failure.errors())
                .get(parameter.getType());
    }
}
