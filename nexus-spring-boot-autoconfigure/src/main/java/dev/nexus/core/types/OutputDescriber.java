package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.nexus.Omittable;
import dev.nexus.core.json.SubstituteSerializer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.bean.BeanAsArraySerializer;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.bean.UnrolledBeanAsArraySerializer;
import tools.jackson.databind.ser.impl.UnsupportedTypeSerializer;
import tools.jackson.databind.ser.jackson.JsonValueSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;

/** Describes what Jackson writes, by following the serializers that it would use. */
final class OutputDescriber {

    static final Described UNKNOWN = new Described(new TypeUse(Scalar.JSON, true), Accessor.IDENTITY);

    private static final ValueSerializer<Object> ANY = new ValueSerializer<>() {
        @Override
        public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
            context.writeValue(generator, value);
        }
    };

    private final SerializationContext context;
    private final TypeRegistry registry;
    private final LeafProbe leaves;
    private final Hierarchies hierarchies;
    private final OutputProperties properties;
    private final EnumKeys keys;

    OutputDescriber(SerializationContext context, TypeRegistry registry, LeafProbe leaves, Hierarchies hierarchies) {
        this.context = context;
        this.registry = registry;
        this.leaves = leaves;
        this.hierarchies = hierarchies;
        this.keys = new EnumKeys(context, leaves);
        this.properties = new OutputProperties(context, registry, leaves, hierarchies, this);
    }

    /**
     * Describes a value with the serializer that is assigned to it, or else the one that its type and property select.
     */
    Described describe(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            @Nullable ValueSerializer<?> assigned) {
        return registry.descend(type, () -> follow(type, declaration, property, assigned))
                .withSubstitutes(type);
    }

    @SuppressWarnings("unchecked")
    private Described follow(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            @Nullable ValueSerializer<?> assigned) {
        ValueSerializer<Object> serializer = assigned != null
                ? (ValueSerializer<Object>) assigned
                : context.findPrimaryPropertySerializer(type, property);
        if (serializer instanceof SubstituteSerializer other && other.target() != null) {
            return describe(other.target(), declaration, property, null).after(other::substitute);
        }
        boolean standard = LeafProbe.isJacksons(serializer.getClass()) && serializer.getDelegatee() == null;
        if (Containers.isWrapper(type) && (standard || type.hasRawClass(Omittable.class))) {
            Described content = describe(
                    Containers.content(type),
                    declaration.content(),
                    property,
                    standard ? contentSerializer(serializer, property) : null);
            Accessor unwrap = Containers::unwrap;
            return new Described(content.use().orNull(), unwrap.then(content.view()));
        }
        boolean nullable = Containers.nullable(type, declaration);
        WireType leaf = leaves.describe(type, serializer);
        if (leaf != null) {
            return new Described(
                    new TypeUse(leaf, nullable, leaves.numbers(type, serializer)), leaves.view(type, serializer, leaf));
        }
        if (type.isJavaLangObject() || type.isTypeOrSubTypeOf(JsonNode.class)) {
            return new Described(
                    new TypeUse(Scalar.JSON, nullable || Containers.mayBeNullNode(type)), leaves.asWritten(ANY));
        }
        if (serializer instanceof JsonValueSerializer) {
            Described value = jsonValue(type, property);
            List<BigDecimal> numbers = type.isEnumImplType()
                    ? leaves.numbers(type, serializer)
                    : value.use().numbers();
            return new Described(
                    new TypeUse(value.use().type(), nullable || value.use().nullable(), numbers), value.view());
        }
        if (isObject(serializer)) {
            return new Described(new TypeUse(named(type, property, serializer), nullable), Accessor.IDENTITY);
        }
        if (standard && (Containers.isList(type) || type.isMapLikeType())) {
            return container(type, declaration, property, serializer, nullable);
        }
        if (serializer instanceof UnsupportedTypeSerializer) {
            throw new UndescribableTypeException(type, "Jackson cannot write it", "Add the Jackson module for it.");
        }
        return new Described(new TypeUse(leaves.declared(type, serializer), nullable), leaves.asWritten(serializer));
    }

    private static boolean isObject(ValueSerializer<?> serializer) {
        return (serializer instanceof BeanSerializerBase
                        && !(serializer instanceof BeanAsArraySerializer
                                || serializer instanceof UnrolledBeanAsArraySerializer))
                || serializer instanceof ToEmptyObjectSerializer;
    }

    private Described jsonValue(JavaType type, @Nullable BeanProperty property) {
        AnnotatedMember member = context.introspectBeanDescription(type).findJsonValueAccessor();
        member.fixAccess(true);

        Object custom = context.getAnnotationIntrospector().findSerializer(context.getConfig(), member);
        Described value = describe(
                member.getType(),
                Declaration.of(List.of(member.getAnnotated())),
                property,
                context.serializerInstance(member, custom));
        boolean nullable = Inclusion.standsForNull(member);
        Accessor unwrap = member::getValue;
        return new Described(value.use().withNullable(nullable), unwrap.then(value.view()));
    }

    private Described container(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            ValueSerializer<Object> serializer,
            boolean nullable) {
        if (!type.isMapLikeType() && unwrapsSingleElement(type, property)) {
            return new Described(new TypeUse(Scalar.JSON, nullable), leaves.asWritten(serializer));
        }
        Described content = describe(
                Containers.content(type), declaration.content(), property, contentSerializer(serializer, property));
        if (type.isMapLikeType()) {
            return new Described(
                    new TypeUse(new WireType.MapOf(content.use(), keys.written(type, property, serializer)), nullable),
                    leaves.asWritten(serializer));
        }
        return nullable ? content.inList().orNull() : content.inList();
    }

    private boolean unwrapsSingleElement(JavaType type, @Nullable BeanProperty property) {
        JsonFormat.Value format = property != null
                ? property.findPropertyFormat(context.getConfig(), type.getRawClass())
                : context.getDefaultPropertyFormat(type.getRawClass());
        Boolean here = format.getFeature(JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED);
        return here != null ? here : context.isEnabled(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED);
    }

    private @Nullable ValueSerializer<?> contentSerializer(
            ValueSerializer<?> serializer, @Nullable BeanProperty property) {
        if (serializer instanceof StdContainerSerializer<?> container && container.getContentSerializer() != null) {
            return container.getContentSerializer();
        }
        AnnotatedMember member = property == null ? null : property.getMember();
        return member == null
                ? null
                : context.serializerInstance(
                        member, context.getAnnotationIntrospector().findContentSerializer(context.getConfig(), member));
    }

    private WireType.Ref named(JavaType type, @Nullable BeanProperty property, ValueSerializer<Object> serializer) {
        UndescribableTypeException.checkIsData(type);
        List<JavaType> variants = hierarchies.variants(type);
        if (!variants.isEmpty()) {
            return hierarchies.union(
                    type,
                    variants,
                    Direction.OUTPUT,
                    variant -> ignoredHere(variant, context.findPrimaryPropertySerializer(variant, property)),
                    (variant, suffix) ->
                            object(variant, suffix, context.findPrimaryPropertySerializer(variant, property)));
        }
        if (type.isAbstract() && !serializer.properties().hasNext()) {
            throw new UndescribableTypeException(
                    type,
                    "it is abstract, and has neither properties nor known subtypes",
                    "Seal it, or use a concrete type.");
        }
        return object(type, TypeRegistry.suffixWithout(ignoredHere(type, serializer)), serializer);
    }

    /** A property's {@code @JsonIgnoreProperties} gives the class a second shape, such as {@code PetWithoutOwner}. */
    private List<String> ignoredHere(JavaType type, ValueSerializer<Object> serializer) {
        List<String> ignored = new ArrayList<>();
        context.findPrimaryPropertySerializer(type, null)
                .properties()
                .forEachRemaining(property -> ignored.add(property.getName()));
        serializer.properties().forEachRemaining(property -> ignored.remove(property.getName()));
        return ignored;
    }

    WireType.Ref object(JavaType type, String suffix, ValueSerializer<Object> serializer) {
        if (!isObject(serializer)) {
            throw new UndescribableTypeException(
                    type, "it is a variant of a sealed type, but is not written as an object", "Make it a record.");
        }
        if (serializer.usesObjectId()) {
            throw new UndescribableTypeException(
                    type,
                    "@JsonIdentityInfo writes it as an object once and as an id after that",
                    "Return a record that holds the id, or break the cycle with @JsonIgnoreProperties.");
        }
        NamedType.Tag tag = hierarchies.tag(type);
        return registry.define(type, suffix, Direction.OUTPUT, name -> {
            List<Property> found = new ArrayList<>();
            boolean open = properties.collect(type, serializer, Nesting.NONE, found);
            hierarchies.checkTagIsShown(type, found);
            return new NamedType.ObjectType(
                    name, type.getRawClass(), Documentation.of(type.getRawClass()), List.copyOf(found), tag, open);
        });
    }
}
