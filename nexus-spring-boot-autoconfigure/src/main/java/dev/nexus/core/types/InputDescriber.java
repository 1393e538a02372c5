package dev.nexus.core.types;

import dev.nexus.Omittable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.bean.BeanAsArrayBuilderDeserializer;
import tools.jackson.databind.deser.bean.BeanAsArrayDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.impl.UnsupportedTypeDeserializer;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;

/** Describes what Jackson reads, by following the deserializers that it would use. */
final class InputDescriber {

    static final TypeUse UNKNOWN = new TypeUse(Scalar.JSON, true);

    private final DeserializationContext context;
    private final SerializationContext writing;
    private final TypeRegistry registry;
    private final LeafProbe leaves;
    private final ReadProbe scalars;
    private final Hierarchies hierarchies;
    private final InputProperties properties;
    private final EnumKeys keys;

    InputDescriber(
            DeserializationContext context,
            SerializationContext writing,
            TypeRegistry registry,
            LeafProbe leaves,
            ReadProbe scalars,
            Hierarchies hierarchies) {
        this.context = context;
        this.writing = writing;
        this.registry = registry;
        this.leaves = leaves;
        this.scalars = scalars;
        this.hierarchies = hierarchies;
        this.keys = new EnumKeys(writing, leaves);
        this.properties = new InputProperties(context, registry, hierarchies, this);
    }

    TypeUse describe(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            @Nullable ValueDeserializer<?> assigned) {
        return registry.descend(type, () -> follow(type, declaration, property, assigned));
    }

    private TypeUse follow(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            @Nullable ValueDeserializer<?> assigned) {
        if (Containers.isWrapper(type)) {
            JavaType inner = Containers.content(type);
            TypeUse content = describe(
                    inner,
                    declaration.content(),
                    property,
                    inner.getValueHandler() instanceof ValueDeserializer<?> own ? own : null);
            return content.withNullable(!declaration.content().constrainedNotNull()
                    && !(type.hasRawClass(Omittable.class) && declaration.constrainedNotNull()));
        }
        ValueDeserializer<?> deserializer =
                assigned != null ? assigned : context.findContextualValueDeserializer(type, property);
        return new TypeUse(
                shape(type, declaration, property, deserializer),
                Containers.nullable(type, declaration),
                scalars.numbers(type, property, deserializer));
    }

    private WireType shape(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            ValueDeserializer<?> deserializer) {
        WireType leaf = scalars.describe(type, property, deserializer);
        if (leaf != null) {
            return leaf;
        }
        if (type.isJavaLangObject() || type.isTypeOrSubTypeOf(JsonNode.class)) {
            return Scalar.JSON;
        }
        if (deserializer instanceof BeanDeserializerBase || deserializer instanceof AbstractDeserializer) {
            return bean(type, property, deserializer);
        }
        if (LeafProbe.isJacksons(deserializer.getClass())
                && deserializer.getDelegatee() == null
                && (Containers.isList(type) || type.isMapLikeType())) {
            ValueDeserializer<?> assigned = deserializer instanceof ContainerDeserializerBase<?> container
                    ? container.getContentDeserializer()
                    : null;
            TypeUse content = describe(Containers.content(type), declaration.content(), property, assigned);
            return type.isMapLikeType()
                    ? new WireType.MapOf(content, keys.read(type, property, context))
                    : new WireType.ListOf(content);
        }
        if (deserializer instanceof UnsupportedTypeDeserializer) {
            throw new UndescribableTypeException(type, "Jackson cannot read it", "Add the Jackson module for it.");
        }
        return leaves.declared(type, writing.findPrimaryPropertySerializer(type, property));
    }

    private WireType bean(JavaType type, @Nullable BeanProperty property, ValueDeserializer<?> deserializer) {
        UndescribableTypeException.checkIsData(type);
        List<JavaType> variants = hierarchies.hasTypeInfo(type) ? hierarchies.variants(type) : List.of();
        if (!variants.isEmpty()) {
            return hierarchies.union(
                    type,
                    variants,
                    Direction.INPUT,
                    variant -> ignoredHere(variant, context.findContextualValueDeserializer(variant, property)),
                    (variant, suffix) ->
                            object(variant, suffix, context.findContextualValueDeserializer(variant, property)));
        }
        if (!(deserializer instanceof BeanDeserializerBase bean)) {
            throw new UndescribableTypeException(
                    type,
                    "it is abstract, so Jackson cannot tell which class to read",
                    "Seal it and add @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = \"type\"), or use a concrete type.");
        }
        if (bean instanceof BeanAsArrayDeserializer || bean instanceof BeanAsArrayBuilderDeserializer) {
            return Scalar.JSON;
        }
        Delegate delegate = Delegate.of(type, bean.getValueInstantiator(), context);
        if (delegate != null) {
            return describe(delegate.type(), delegate.declaration(), property, null)
                    .type();
        }
        return object(type, TypeRegistry.suffixWithout(ignoredHere(type, bean)), bean);
    }

    private List<String> ignoredHere(JavaType type, ValueDeserializer<?> deserializer) {
        List<String> ignored = new ArrayList<>(properties.names(context.findContextualValueDeserializer(type, null)));
        ignored.removeAll(properties.names(deserializer));
        return ignored;
    }

    private WireType.Ref object(JavaType type, String suffix, ValueDeserializer<?> deserializer) {
        if (!(deserializer instanceof BeanDeserializerBase bean)) {
            throw new UndescribableTypeException(
                    type, "it is a variant of a sealed type, but is not read as an object", "Make it a record.");
        }
        NamedType.Tag tag = hierarchies.tag(type);
        return registry.define(type, suffix, Direction.INPUT, name -> {
            List<Property> found = new ArrayList<>();
            boolean open = properties.collect(type, bean, Nesting.NONE, found);
            return new NamedType.ObjectType(
                    name, type.getRawClass(), Documentation.of(type.getRawClass()), List.copyOf(found), tag, open);
        });
    }
}
