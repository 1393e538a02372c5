package dev.nexus.core.types;

import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;

/**
 * Describes Java types as one {@link JsonMapper} writes and reads them. A type that cannot be described becomes a
 * wiring problem and is answered with raw JSON, so that all problems are found in one pass. Not thread-safe.
 */
public final class TypeDescriber {

    private final JsonMapper mapper;
    private final TypeRegistry registry;
    private final OutputDescriber outputs;
    private final InputDescriber inputs;

    public TypeDescriber(JsonMapper mapper, WiringProblems problems) {
        this.mapper = mapper;
        SerializationContext writing = mapper._serializationContext();
        this.registry = new TypeRegistry(problems, new Views(mapper, writing));
        LeafProbe leaves = new LeafProbe(mapper, writing, registry);
        Hierarchies hierarchies = new Hierarchies(writing, registry);
        this.outputs = new OutputDescriber(writing, registry, leaves, hierarchies);
        this.inputs = new InputDescriber(
                mapper._deserializationContext(),
                writing,
                registry,
                leaves,
                new ReadProbe(mapper, writing, leaves),
                hierarchies);
    }

    public JsonMapper mapper() {
        return mapper;
    }

    /** Returns a describer to try a type on, whose names and problems count for nothing. */
    public TypeDescriber trial() {
        return new TypeDescriber(mapper, new WiringProblems());
    }

    /** Turns a type whose variables Spring has resolved into Jackson's form of it. */
    public JavaType javaType(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (type.isArray()) {
            return mapper.getTypeFactory().constructArrayType(javaType(type.getComponentType()));
        }
        if (raw.getTypeParameters().length == 0 || type.getType() instanceof Class<?> || isOpenVariable(type)) {
            return mapper.constructType(raw);
        }
        return mapper.getTypeFactory()
                .constructParametricType(
                        raw, Stream.of(type.getGenerics()).map(this::javaType).toArray(JavaType[]::new));
    }

    /** A bound such as {@code T extends Comparable<T>} would never end. */
    private static boolean isOpenVariable(ResolvableType type) {
        return type.getType() instanceof TypeVariable<?> && type.hasUnresolvableGenerics();
    }

    /** Describes what is written for a value that is declared at {@code where}. */
    public Described output(JavaType type, Declaration declaration, String where) {
        return output(type, declaration, JsonHints.NONE, where);
    }

    /** Describes a handler's result, as the annotations on its method have it written. */
    public Described output(JavaType type, Declaration declaration, JsonHints hints, String where) {
        return attempt(
                hints,
                Direction.OUTPUT,
                where,
                () -> outputs.describe(type, declaration, hints.property(type), null),
                OutputDescriber.UNKNOWN);
    }

    /** Describes a class as a bean serializer other than the usual one writes it, under its name with a suffix. */
    public WireType outputObject(JavaType type, String suffix, ValueSerializer<Object> serializer, String where) {
        return registry.<WireType>attempt(where, () -> outputs.object(type, suffix, serializer), Scalar.JSON);
    }

    /** Describes what is read for a value that is declared at {@code where}. */
    public TypeUse input(JavaType type, Declaration declaration, String where) {
        JsonHints hints = JsonHints.of(declaration);
        Supplier<TypeUse> description = () -> inputs.describe(type, declaration, hints.property(type), null);
        boolean mayBeFlattened = !declaration.equals(Declaration.NOT_NULL);
        return attempt(
                hints,
                Direction.INPUT,
                where,
                mayBeFlattened ? () -> registry.parameter(type, description) : description,
                InputDescriber.UNKNOWN);
    }

    private <T> T attempt(JsonHints hints, Direction direction, String where, Supplier<T> description, T standIn) {
        return registry.attempt(
                where,
                () -> {
                    hints.check(direction);
                    return registry.views().through(hints.view(), description);
                },
                standIn);
    }

    /** Notes that a parameter's type is an argument's, so that callers see its name and no other type may have it. */
    public void show(WireType type, String where) {
        if (type instanceof WireType.Ref ref) {
            registry.attempt(where, () -> registry.show(ref), ref);
        }
    }

    /** Returns the record or bean that a described type stands for, or null if it is anything else. */
    public NamedType.@Nullable ObjectType asObject(WireType type) {
        return type instanceof WireType.Ref ref && registry.find(ref) instanceof NamedType.ObjectType object
                ? object
                : null;
    }

    public boolean isEnum(WireType type) {
        return type instanceof WireType.Ref ref && registry.find(ref) instanceof NamedType.EnumType;
    }

    /** Defines a second shape of a described object, named with a suffix. Its properties may refer to it. */
    public WireType derive(
            NamedType.ObjectType base,
            String suffix,
            Direction direction,
            Supplier<List<Property>> properties,
            String where) {
        return registry.<WireType>attempt(
                where,
                () -> registry.define(
                        registry.ownerOf(base.name()),
                        suffix,
                        direction,
                        name -> new NamedType.ObjectType(
                                name, base.javaClass(), base.documentation(), properties.get(), null, false),
                        base.name()),
                Scalar.JSON);
    }

    /** Returns the named types that have been met so far. */
    public WireTypes types() {
        return registry.snapshot();
    }
}
