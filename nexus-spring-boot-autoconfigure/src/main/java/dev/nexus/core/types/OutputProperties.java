package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonFilter;
import java.util.Iterator;
import java.util.List;
import org.springframework.util.ReflectionUtils;
import tools.jackson.core.JsonGenerator;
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
    private final LeafProbe leaves;
    private final Hierarchies hierarchies;
    private final Inclusion inclusion;
    private final OutputDescriber values;

    OutputProperties(
            SerializationContext context,
            TypeRegistry registry,
            LeafProbe leaves,
            Hierarchies hierarchies,
            OutputDescriber values) {
        this.context = context;
        this.registry = registry;
        this.leaves = leaves;
        this.hierarchies = hierarchies;
        this.inclusion = new Inclusion(context);
        this.values = values;
    }

    /** Adds the bean's properties to {@code found}, and tells whether it can write others too. */
    boolean collect(JavaType type, ValueSerializer<?> serializer, Nesting nesting, List<Property> found) {
        BeanDescription bean = context.introspectBeanDescription(type);
        boolean open = false;
        for (Iterator<PropertyWriter> writers = serializer.properties(); writers.hasNext(); ) {
            PropertyWriter next = writers.next();

            if (next instanceof BeanPropertyWriter viewed && !registry.views().shows(viewed)) {
                continue;
            }
            if (!(next instanceof BeanPropertyWriter writer)
                    || writer instanceof AnyGetterWriter
                    || writer.isVirtual()) {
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
            if (inner != null) {
                hierarchies.checkUnwrappable(innerType);
            }
            if (inner instanceof BeanSerializerBase) {
                NameTransformer names = context.getAnnotationIntrospector()
                        .findUnwrappingNameTransformer(context.getConfig(), writer.getMember());
                Nesting deeper = around(writer, nesting)
                        .unwrap(
                                innerType,
                                names,
                                members.javaName(),
                                valueOf(writer).then(Containers::unwrap),
                                wrapped || members.declaration().nullable());
                open |= collect(innerType, inner, deeper, found);

            } else {
                found.add(property(bean, writer, valueType, members, nesting));
            }
        }
        return open;
    }

    /** Jackson binds the serializer of a final class early, and an outer prefix then never reaches its properties. */
    private static Nesting around(BeanPropertyWriter writer, Nesting nesting) {
        ValueSerializer<Object> bound = writer.getSerializer();
        return bound != null && bound.equals(writer.rename(nesting.names()).getSerializer())
                ? nesting.withoutNames()
                : nesting;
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
        Accessor accessor = valueOf(writer).then(value.view());
        if (context.getAnnotationIntrospector().findNullSerializer(context.getConfig(), writer.getMember()) != null) {
            value = OutputDescriber.UNKNOWN;
            accessor = leaves.asWritten(new WholeProperty(writer));
        }
        Presence presence = inclusion.presence(writer, value.use());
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
                nesting.reach(accessor));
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

    /** Writes one property's value from its bean, so that a stand-in for null is written too. */
    private static final class WholeProperty extends ValueSerializer<Object> {
        private final BeanPropertyWriter writer;

        WholeProperty(BeanPropertyWriter writer) {
            this.writer = writer;
        }

        @Override
        public void serialize(Object bean, JsonGenerator generator, SerializationContext context) {
            try {
                writer.serializeAsElement(bean, generator, context);
            } catch (Exception e) {
                ReflectionUtils.rethrowRuntimeException(e);
            }
        }
    }
}
