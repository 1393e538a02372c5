package dev.nexus.core.catalog;

import dev.nexus.NexusException;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringProblems;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.ResponseStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;

/** Reads the typed errors of a handler from its {@code throws} clause. */
final class ErrorReader {

    /** Keeps an error's details apart from an event or a result of the same name. */
    private static final String SUFFIX = "Details";

    private final TypeDescriber types;
    private final WiringProblems problems;
    private final OwnGetters getters;

    ErrorReader(TypeDescriber types, WiringProblems problems) {
        this.types = types;
        this.problems = problems;
        this.getters = new OwnGetters(types.mapper());
    }

    List<DeclaredError> read(HandlerDefinition handler) {
        if (!handler.facesClients()) {
            return List.of();
        }
        return Stream.of(handler.method().getGenericExceptionTypes())
                .<Class<?>>map(thrown ->
                        ResolvableType.forType(thrown, handler.owner()).toClass())
                .filter(type -> type != NexusException.class && NexusException.class.isAssignableFrom(type))
                .distinct()
                .map(type -> describe(type, handler.where()))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(DeclaredError::reason))
                .toList();
    }

    private @Nullable DeclaredError describe(Class<?> type, String where) {
        JsonMapper mapper = getters.mapperFor(type);
        JavaType javaType = mapper.constructType(type);
        ValueSerializer<Object> serializer;
        try {
            serializer = mapper._serializationContext().findPrimaryPropertySerializer(javaType, null);
        } catch (JacksonException e) {
            problems.add(
                    where,
                    "Jackson refuses the error " + type.getName() + ": " + e.getOriginalMessage(),
                    "Correct its getters or their Jackson annotations.");
            return null;
        }
        if (!(types.outputObject(javaType, SUFFIX, serializer, where) instanceof WireType.Ref details)) {
            return null;
        }
        NamedType.ObjectType object = Objects.requireNonNull(types.asObject(details));
        ResponseStatus status = AnnotatedElementUtils.findMergedAnnotation(type, ResponseStatus.class);
        return new DeclaredError(
                details.name().substring(0, details.name().length() - SUFFIX.length()),
                type,
                status == null || !status.code().isError()
                        ? null
                        : status.code().value(),
                object.documentation(),
                details,
                object.properties(),
                mapper.writerFor(javaType));
    }
}
