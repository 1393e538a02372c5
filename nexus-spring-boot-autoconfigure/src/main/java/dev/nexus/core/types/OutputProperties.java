package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.nexus.Omittable;
import java.util.Iterator;
import java.util.List;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.AnyGetterWriter;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.util.NameTransformer;

/** Lists the properties that a bean serializer writes. */
final class OutputProperties {

    private final SerializationContext context;
    private final TypeRegistry registry;
    private final Hierarchies hierarchies;
    private final OutputDescriber values;

    OutputProperties(
            SerializationContext context, TypeRegistry registry, Hierarchies hierarchies, OutputDescriber values) {
        this.context = context;
        this.registry = registry;
        this.hierarchies = hierarchies;
        this.values = values;
    }

    /** Adds the bean's properties to {@code found}, and tells whether it can write others too. */
    boolean collect(JavaType type, ValueSerializer<?> serializer, Nesting nesting, List<Property> found) {
        BeanDescription bean = context.introspectBeanDescription(type);
        boolean open = false;
        for (Iterator<PropertyWriter> writers = serializer.properties(); writers.hasNext(); ) {
            if (!(writers.next() instanceof BeanPropertyWriter writer) || writer instanceof AnyGetterWriter) {
                open = true;
                continue;
            }
            Members members = Members.of(bean, writer.getName(), writer.getMember());
            JavaType valueType =
                    writer.getSerializationType() != null ? writer.getSerializationType() : writer.getType();
            boolean wrapped = Containers.isWrapper(valueType);
            JavaType innerType = wrapped ? Containers.content(valueType) : valueType;
            ValueSerializer<?> inner =
                    writer.isUnwrapping() ? context.findPrimaryPropertySerializer(innerType, writer) : null;
            if (inner instanceof BeanSerializerBase) {
                NameTransformer names = context.getAnnotationIntrospector()
                        .findUnwrappingNameTransformer(context.getConfig(), writer.getMember());
                Nesting deeper = nesting.unwrap(
                        innerType,
                        names,
                        members.javaName(),
                        valueOf(writer).then(Containers::unwrap),
                        wrapped || members.declaration().nullable());
                open |= collect(innerType, inner, deeper, found);
            } else if (writer.isUnwrapping() && innerType.isMapLikeType()) {
                open = true;
            } else {
                found.add(property(bean, writer, valueType, members, nesting));
            }
        }
        return open;
    }

    private Property property(
            BeanDescription bean, BeanPropertyWriter writer, JavaType type, Members members, Nesting nesting) {
        Declaration declaration = members.declaration();
        Described value = registry.attempt(
                bean.getBeanClass().getName() + "." + members.javaName(),
                () -> {
                    hierarchies.checkNoTypeInfo(writer);
                    return values.describe(type, declaration, writer, writer.getSerializer());
                },
                OutputDescriber.UNKNOWN);
        Presence presence = presence(writer, value.use());
        if (presence == Presence.ALWAYS
                && (nesting.nullable() || bean.getClassAnnotations().has(JsonFilter.class))) {
            presence = value.use().nullable() ? Presence.OPTIONAL : Presence.OPTIONAL_NEVER_NULL;
        }
        return new Property(
                nesting.names().transform(writer.getName()),
                nesting.pathTo(members.javaName()),
                List.of(),
                nesting.nullable() ? value.use().orNull() : value.use(),
                presence,
                null,
                declaration.documentation(),
                nesting.reach(valueOf(writer).then(value.view())));
    }

    private Presence presence(BeanPropertyWriter writer, TypeUse use) {
        JsonInclude.Value inclusion = writer.findPropertyInclusion(
                context.getConfig(), writer.getMember().getDeclaringClass());
        JsonInclude.Include include = inclusion != null ? inclusion.getValueInclusion() : JsonInclude.Include.ALWAYS;
        // An empty Optional is not null, so NON_NULL lets it through, and it is written as null.
        boolean wrapper = Containers.isWrapper(writer.getType()) || Containers.isOptionalNumber(writer.getType());
        return switch (include) {
            case ALWAYS, USE_DEFAULTS -> Presence.ALWAYS;
            case NON_NULL, NON_ABSENT -> {
                if (!use.nullable()) {
                    yield Presence.ALWAYS;
                }
                boolean writesNull = wrapper
                        && (include == JsonInclude.Include.NON_NULL
                                || writer.getType().hasRawClass(Omittable.class));
                yield writesNull ? Presence.OPTIONAL : Presence.OPTIONAL_NEVER_NULL;
            }
            case NON_EMPTY ->
                writer.getType().hasRawClass(Omittable.class) ? Presence.OPTIONAL : Presence.OPTIONAL_NEVER_NULL;
            default -> Presence.OPTIONAL;
        };
    }

    private static Accessor valueOf(BeanPropertyWriter writer) {
        return bean -> {
            try {
                return writer.get(bean);
            } catch (Exception e) {
                ReflectionUtils.handleReflectionException(e);
                throw new IllegalStateException(e);
            }
        };
    }
}
