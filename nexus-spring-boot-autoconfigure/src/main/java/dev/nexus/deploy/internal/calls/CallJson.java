package dev.nexus.deploy.internal.calls;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Omittable;
import dev.nexus.core.binding.JsonInput;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Result;
import dev.nexus.core.json.PageReaders;
import dev.nexus.core.pipeline.ResultWriter;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.JsonHints;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.unit.DataSize;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotationIntrospectorPair;
import tools.jackson.databind.json.JsonMapper;

/**
 * The application's JSON as a caller needs it, which is the other way round from a server: it writes what is
 * write-only, and reads what is read-only.
 */
final class CallJson {

    private final JsonMapper mapper;
    private final JsonInput input;
    private final long maxBodyBytes;

    CallJson(JsonMapper application, JsonInput input, DataSize maxBodySize) {
        this.mapper = application
                .rebuild()
                .addModules(
                        ClassUtils.isPresent("org.springframework.data.domain.Page", CallJson.class.getClassLoader())
                                ? List.of(PageReaders.module())
                                : List.<JacksonModule>of())
                .annotationIntrospector(
                        new BothWays(application.serializationConfig().getAnnotationIntrospector()))
                .changeDefaultPropertyInclusion(inclusion ->
                        JsonInclude.Value.construct(JsonInclude.Include.ALWAYS, JsonInclude.Include.ALWAYS))
                .disable(SerializationFeature.WRAP_ROOT_VALUE, SerializationFeature.INDENT_OUTPUT)
                .disable(
                        DeserializationFeature.UNWRAP_ROOT_VALUE,
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .build();
        this.input = input;
        this.maxBodyBytes = maxBodySize.toBytes();
    }

    Function<Object, JsonNode> writer(JavaType type) {
        return writer(type, Declaration.NOT_NULL);
    }

    Function<Object, JsonNode> writer(JavaType type, Declaration declaration) {
        ResultWriter writer = ResultWriter.of(mapper, type, JsonHints.of(declaration));
        return value -> input.read(writer.bytes(value));
    }

    JsonNode read(byte[] json) {
        return input.read(json);
    }

    byte[] body(JsonNode tree) {
        return limited(JsonMapper.shared().writeValueAsBytes(tree));
    }

    byte[] limited(byte[] body) {
        if (body.length > maxBodyBytes) {
            throw new NexusException(ErrorCode.TOO_LARGE, "The body is larger than " + maxBodyBytes + " bytes");
        }
        return body;
    }

    Function<JsonNode, @Nullable Object> resultReader(Operation operation) {
        Result result = operation.result();
        if (result.isVoid()) {
            return tree -> null;
        }
        JavaType type = result.isStream()
                ? mapper.getTypeFactory().constructCollectionType(List.class, result.type())
                : result.type();
        Supplier<Function<JsonNode, @Nullable Object>> reader =
                SingletonSupplier.of(() -> result.hints().withoutView().reader(mapper, type));
        return tree -> {
            try {
                return tree.isNull() ? null : reader.get().apply(tree);
            } catch (JacksonException e) {
                IllegalStateException failure = ModuleMethod.cannotCross(
                        operation.where(),
                        "its result cannot be read back from JSON",
                        "Return a type that Jackson can construct, and keep both units on one version.");
                failure.addSuppressed(e);
                throw failure;
            }
        };
    }

    private static final class BothWays extends AnnotationIntrospectorPair {

        BothWays(AnnotationIntrospector application) {
            super(application, AnnotationIntrospector.nopInstance());
        }

        @Override
        public JsonProperty.Access findPropertyAccess(MapperConfig<?> config, Annotated member) {
            JsonProperty.Access access = super.findPropertyAccess(config, member);
            return access == JsonProperty.Access.AUTO ? access : JsonProperty.Access.READ_WRITE;
        }

        @Override
        public JsonIgnoreProperties.Value findPropertyIgnoralByName(MapperConfig<?> config, Annotated member) {
            JsonIgnoreProperties.Value ignored = super.findPropertyIgnoralByName(config, member);
            return ignored != null && (ignored.getAllowGetters() || ignored.getAllowSetters())
                    ? ignored.withoutIgnored()
                    : ignored;
        }

        /** An argument that is empty must still arrive, and only one that is omitted must not. */
        @Override
        public JsonInclude.Value findPropertyInclusion(MapperConfig<?> config, Annotated member) {
            boolean omittable = member instanceof AnnotatedMember && member.getRawType() == Omittable.class;
            return omittable
                    ? JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS)
                    : JsonInclude.Value.empty();
        }
    }
}
