package dev.nexus.core.types;

import dev.nexus.Omittable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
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

    OutputDescriber(SerializationContext context, TypeRegistry registry, LeafProbe leaves, Hierarchies hierarchies) {
        this.context = context;
        this.registry = registry;
        this.leaves = leaves;
        this.hierarchies = hierarchies;
        this.properties = new OutputProperties(context, registry, hierarchies, this);
    }

    /**
     * Describes a value with the serializer that is assigned to it, or else the one that its type and property select.
     */
    @SuppressWarnings("unchecked")
    Described describe(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            @Nullable ValueSerializer<?> assigned) {
        ValueSerializer<Object> serializer = assigned != null
                ? (ValueSerializer<Object>) assigned
                : context.findPrimaryPropertySerializer(type, property);
        boolean standard = LeafProbe.isJacksons(serializer.getClass()) && serializer.getDelegatee() == null;
        if (Containers.isWrapper(type) && (standard || type.hasRawClass(Omittable.class))) {
            Described content = describe(Containers.content(type), declaration.content(), property, null);
            Accessor unwrap = Containers::unwrap;
            return new Described(content.use().orNull(), unwrap.then(content.view()));
        }
        boolean nullable = Containers.nullable(type, declaration);
        WireType leaf = leaves.describe(type, serializer, Direction.OUTPUT);
        if (leaf != null) {
            return new Described(new TypeUse(leaf, nullable), leaves.view(type, serializer, leaf));
        }
        if (type.isJavaLangObject() || type.isTypeOrSubTypeOf(JsonNode.class)) {
            return new Described(new TypeUse(Scalar.JSON, nullable), leaves.asWritten(ANY));
        }
        if (serializer instanceof JsonValueSerializer) {
            Described value = jsonValue(type, property);
            return nullable ? value.orNull() : value;
        }
        if (isObject(serializer)) {
            return new Described(new TypeUse(named(type, serializer), nullable), Accessor.IDENTITY);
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
                        && !serializer.getClass().getSimpleName().contains("AsArray"))
                || serializer instanceof ToEmptyObjectSerializer;
    }

    private Described jsonValue(JavaType type, @Nullable BeanProperty property) {
        AnnotatedMember member = context.introspectBeanDescription(type).findJsonValueAccessor();
        member.fixAccess(true);
        if (member.getType().equals(type)) {
            throw new UndescribableTypeException(type, "its @JsonValue is of its own type", "Return a simpler value.");
        }
        Object custom = context.getAnnotationIntrospector().findSerializer(context.getConfig(), member);
        Described value = describe(
                member.getType(),
                Declaration.of(List.of(member.getAnnotated())),
                property,
                context.serializerInstance(member, custom));
        // A wrapper stands for its value, so it is null only where that is said in so many words.
        boolean nullable = Containers.isWrapper(member.getType())
                || Declaration.of(List.of(member.getAnnotated())).explicitlyNullable();
        Accessor unwrap = member::getValue;
        return new Described(new TypeUse(value.use().type(), nullable), unwrap.then(value.view()));
    }

    private Described container(
            JavaType type,
            Declaration declaration,
            @Nullable BeanProperty property,
            ValueSerializer<Object> serializer,
            boolean nullable) {
        ValueSerializer<?> assigned =
                serializer instanceof StdContainerSerializer<?> container ? container.getContentSerializer() : null;
        Object custom = property == null || property.getMember() == null
                ? null
                : context.getAnnotationIntrospector().findContentSerializer(context.getConfig(), property.getMember());
        if (assigned == null && custom != null && property != null) {
            assigned = context.serializerInstance(property.getMember(), custom);
        }
        Described content = describe(Containers.content(type), declaration.content(), property, assigned);
        if (type.isMapLikeType()) {
            return new Described(
                    new TypeUse(new WireType.MapOf(content.use()), nullable), leaves.asWritten(serializer));
        }
        return nullable ? content.inList().orNull() : content.inList();
    }

    private WireType.Ref named(JavaType type, ValueSerializer<Object> serializer) {
        UndescribableTypeException.checkIsData(type);
        List<JavaType> variants = hierarchies.variants(type);
        if (!variants.isEmpty()) {
            return hierarchies.union(
                    type,
                    variants,
                    Direction.OUTPUT,
                    (variant, suffix) -> object(variant, suffix, context.findPrimaryPropertySerializer(variant, null)));
        }
        if (type.isAbstract() && !serializer.properties().hasNext()) {
            throw new UndescribableTypeException(
                    type,
                    "it is abstract, and has neither properties nor known subtypes",
                    "Seal it, or use a concrete type.");
        }
        return object(type, ignoredHere(type, serializer), serializer);
    }

    /** A property's {@code @JsonIgnoreProperties} gives the class a second shape, such as {@code PetWithoutOwner}. */
    private String ignoredHere(JavaType type, ValueSerializer<Object> serializer) {
        List<String> ignored = new ArrayList<>();
        context.findPrimaryPropertySerializer(type, null)
                .properties()
                .forEachRemaining(property -> ignored.add(property.getName()));
        serializer.properties().forEachRemaining(property -> ignored.remove(property.getName()));
        return TypeRegistry.suffixWithout(ignored);
    }

    private WireType.Ref object(JavaType type, String suffix, ValueSerializer<Object> serializer) {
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
        return registry.define(type, suffix, Direction.OUTPUT, name -> {
            List<Property> found = new ArrayList<>();
            boolean open = properties.collect(type, serializer, Nesting.NONE, found);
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
