package dev.nexus.core.types;

import dev.nexus.Omittable;
import java.math.BigDecimal;
import java.math.BigInteger;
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
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.impl.UnsupportedTypeDeserializer;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.introspect.AnnotatedMember;

/** Describes what Jackson reads, by following the deserializers that it would use. */
final class InputDescriber {

    static final TypeUse UNKNOWN = new TypeUse(Scalar.JSON, true);

    private final DeserializationContext context;
    private final SerializationContext writing;
    private final TypeRegistry registry;
    private final LeafProbe leaves;
    private final Hierarchies hierarchies;
    private final InputProperties properties;

    InputDescriber(
            DeserializationContext context,
            SerializationContext writing,
            TypeRegistry registry,
            LeafProbe leaves,
            Hierarchies hierarchies) {
        this.context = context;
        this.writing = writing;
        this.registry = registry;
        this.leaves = leaves;
        this.hierarchies = hierarchies;
        this.properties = new InputProperties(context, registry, hierarchies, this);
    }

    TypeUse describe(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            @Nullable ValueDeserializer<?> assigned) {
        if (Containers.isWrapper(type)) {
            TypeUse content = describe(Containers.content(type), declaration.content(), property, null);
            return new TypeUse(
                    content.type(),
                    !declaration.content().constrainedNotNull()
                            && !(type.hasRawClass(Omittable.class) && declaration.constrainedNotNull()));
        }
        ValueDeserializer<?> deserializer =
                assigned != null ? assigned : context.findContextualValueDeserializer(type, property);
        return new TypeUse(shape(type, declaration, property, deserializer), Containers.nullable(type, declaration));
    }

    private WireType shape(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            ValueDeserializer<?> deserializer) {
        // A scalar is read in the form that it is written in, and only a serializer can show that form.
        WireType leaf = type.isEnumImplType() || Samples.of(type.getRawClass()) != null
                ? leaves.describe(type, writing.findPrimaryPropertySerializer(type, property), Direction.INPUT)
                : null;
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
            return type.isMapLikeType() ? new WireType.MapOf(content) : new WireType.ListOf(content);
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
                    (variant, suffix) ->
                            object(variant, suffix, context.findContextualValueDeserializer(variant, null)));
        }
        if (!(deserializer instanceof BeanDeserializerBase bean)) {
            throw new UndescribableTypeException(
                    type,
                    "it is abstract, so Jackson cannot tell which class to read",
                    "Seal it and add @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = \"type\"), or use a concrete type.");
        }
        if (bean.getClass().getSimpleName().contains("AsArray")) {
            return Scalar.JSON;
        }
        JavaType delegate = delegate(type, bean.getValueInstantiator());
        if (delegate != null) {
            return describe(delegate, Declaration.of(List.of()), property, null).type();
        }
        List<String> ignored = new ArrayList<>(properties.names(context.findContextualValueDeserializer(type, null)));
        ignored.removeAll(properties.names(bean));
        return object(type, TypeRegistry.suffixWithout(ignored), bean);
    }

    /** Returns the type that a bean is created from, if it is not read property by property. */
    private @Nullable JavaType delegate(JavaType type, ValueInstantiator creator) {
        if (creator.canCreateUsingDelegate()) {
            return creator.getDelegateType(context.getConfig());
        }
        if (creator.canCreateUsingArrayDelegate()) {
            return creator.getArrayDelegateType(context.getConfig());
        }
        boolean fromProperties = creator.canCreateFromObjectWith() || creator.canCreateUsingDefault();
        boolean fromScalar = creator.canCreateFromString()
                || creator.canCreateFromInt()
                || creator.canCreateFromLong()
                || creator.canCreateFromDouble()
                || creator.canCreateFromBoolean()
                || creator.canCreateFromBigInteger()
                || creator.canCreateFromBigDecimal();
        AnnotatedMember value = writing.introspectBeanDescription(type).findJsonValueAccessor();
        if (fromScalar && value != null) {
            return value.getType();
        }
        if (fromScalar && !fromProperties) {
            return context.constructType(scalarSource(creator));
        }
        if (!fromProperties) {
            throw new UndescribableTypeException(
                    type,
                    "Jackson has no way to create it",
                    "Make it a record, or give it a constructor without parameters or a @JsonCreator. An inner class must be static.");
        }
        return null;
    }

    private static Class<?> scalarSource(ValueInstantiator creator) {
        if (creator.canCreateFromString()) {
            return String.class;
        }
        if (creator.canCreateFromBoolean()) {
            return Boolean.class;
        }
        if (creator.canCreateFromDouble() || creator.canCreateFromBigDecimal()) {
            return BigDecimal.class;
        }
        if (creator.canCreateFromBigInteger()) {
            return BigInteger.class;
        }
        return creator.canCreateFromLong() ? Long.class : Integer.class;
    }

    private WireType.Ref object(JavaType type, String suffix, ValueDeserializer<?> deserializer) {
        if (!(deserializer instanceof BeanDeserializerBase bean)) {
            throw new UndescribableTypeException(
                    type, "it is a variant of a sealed type, but is not read as an object", "Make it a record.");
        }
        return registry.define(type, suffix, Direction.INPUT, name -> {
            List<Property> found = new ArrayList<>();
            boolean open = properties.collect(type, bean, Nesting.NONE, found);
            return new NamedType.ObjectType(
                    name,
                    type.getRawClass(),
                    Documentation.of(type.getRawClass()),
                    List.copyOf(found),
                    hierarchies.tag(type),
                    open);
        });
    }
}
