package dev.nexus.core.catalog;

import dev.nexus.Arg;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Containers;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;

/** Decides how each parameter of a handler is filled, and which arguments callers send. */
final class SignatureReader {

    private final TypeDescriber types;
    private final List<SpecialParameter> specials;
    private final WiringProblems problems;

    SignatureReader(TypeDescriber types, List<SpecialParameter> specials, WiringProblems problems) {
        this.types = types;
        this.specials = specials;
        this.problems = problems;
    }

    Signature read(HandlerDefinition handler) {
        boolean computed = handler.exposures().stream().anyMatch(Exposure.Computed.class::isInstance);
        if (computed
                && (handler.method().getParameterCount() == 0
                        || handler.exposures().size() > 1)) {
            problems.add(
                    handler.where(),
                    "An @AsField method takes its parent first, and cannot be exposed in any other way.",
                    "Give it the parent as its first parameter, and move other annotations to a method of their own.");
        }
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < handler.method().getParameterCount(); i++) {
            ResolvableType type =
                    ResolvableType.forMethodParameter(new MethodParameter(handler.method(), i), handler.owner());
            slots.add(computed && i == 0 ? parent(handler, type) : slot(handler, i, type));
        }
        if (slots.stream().filter(Slot.Flattened.class::isInstance).count() > 1) {
            problems.add(
                    handler.where(),
                    "Only one record or bean parameter can give its properties as arguments.",
                    "Put @Arg on the others, to nest each under its name.");
        }
        List<Property> named = slots.stream()
                .map(SignatureReader::ownArgument)
                .filter(Objects::nonNull)
                .toList();
        slots.replaceAll(slot -> slot instanceof Slot.Flattened flattened ? withSharedValues(flattened, named) : slot);
        return new Signature(arguments(handler, slots), List.copyOf(slots));
    }

    private Slot parent(HandlerDefinition handler, ResolvableType type) {
        boolean batched = type.toClass() == List.class;
        JavaType parent = types.javaType(batched ? type.getGeneric(0) : type);
        WireType described = types.output(parent, Declaration.NOT_NULL, handler.where())
                .use()
                .type();
        if (described instanceof WireType.Ref ref && !parent.isEnumType()) {
            return new Slot.Parent(ref, parent.getRawClass(), batched);
        }
        problems.add(
                handler.where(),
                "The first parameter of an @AsField method is not a type that has fields.",
                "Take a record or a bean, or a List of them.");
        return new Slot.Supplied(type.toClass(), false, true);
    }

    private Slot slot(HandlerDefinition handler, int index, ResolvableType type) {
        Declaration declaration = Declaration.of(Overrides.of(handler.method()).stream()
                .map(method -> method.getParameters()[index])
                .toList());
        boolean wrapped = type.toClass() == Optional.class;
        boolean many = type.toClass() == List.class;
        Class<?> core = wrapped || many ? type.getGeneric(0).toClass() : type.toClass();
        for (SpecialParameter special : specials) {
            if (special.type() == core && special.kind() == SpecialParameter.Kind.UPLOAD) {
                checkTransports(handler, special);
                TypeUse file = new TypeUse(Scalar.FILE, false);
                TypeUse use =
                        new TypeUse(many ? new WireType.ListOf(file) : Scalar.FILE, wrapped || declaration.nullable());
                return new Slot.Upload(argument(handler, index, use, declaration, wrapped), many, wrapped);
            }
            if (special.type() == core && !many) {
                boolean optional = wrapped || declaration.explicitlyNullable();
                if (!optional) {
                    checkTransports(handler, special);
                }
                return new Slot.Supplied(core, wrapped, optional);
            }
        }
        return data(handler, index, types.javaType(type), declaration);
    }

    private Slot data(HandlerDefinition handler, int index, JavaType type, Declaration declaration) {
        TypeUse use = types.input(type, declaration, handler.where());
        Arg arg = declaration.find(Arg.class);
        boolean wrapped = Containers.isWrapper(type);
        NamedType.ObjectType object = types.asObject(use.type());
        if (arg == null
                && !wrapped
                && object != null
                && (object.tag() == null || object.tag().property() != null)) {
            return new Slot.Flattened(object, type, Map.of(), List.of());
        }
        Property argument = argument(handler, index, use, declaration, wrapped);
        return arg != null && arg.in() == Arg.In.HEADER
                ? new Slot.Header(argument, type)
                : new Slot.Named(argument, type);
    }

    private Property argument(
            HandlerDefinition handler, int index, TypeUse use, Declaration declaration, boolean wrapped) {
        java.lang.reflect.Parameter parameter = handler.method().getParameters()[index];
        Arg arg = declaration.find(Arg.class);
        boolean renamed = arg != null && !arg.value().isBlank();
        if (!renamed && !parameter.isNamePresent()) {
            problems.add(
                    handler.method().getDeclaringClass().getName(),
                    "The class was compiled without -parameters, so its handlers' arguments have no names.",
                    "Compile with -parameters. In Maven, inherit from spring-boot-starter-parent or set maven.compiler.parameters to true.");
        }
        boolean optional = use.nullable() || wrapped || declaration.defaultValue() != null;
        return new Property(
                arg != null && renamed ? arg.value().strip() : parameter.getName(),
                List.of(parameter.getName()),
                List.of(),
                use,
                optional ? Presence.OPTIONAL : Presence.ALWAYS,
                declaration.defaultValue(),
                declaration.documentation(),
                Accessor.IDENTITY);
    }

    private void checkTransports(HandlerDefinition handler, SpecialParameter special) {
        for (Exposure exposure : handler.exposures()) {
            if (!special.transports().contains(exposure.transport())) {
                problems.add(
                        handler.where(),
                        "%s has no %s to give the handler."
                                .formatted(exposure.transport(), special.type().getSimpleName()),
                        special.kind() == SpecialParameter.Kind.UPLOAD
                                ? "Take files in a handler that has only @AsRest."
                                : "Make the parameter @Nullable or an Optional, or serve that transport from another method.");
            }
        }
    }

    private static @Nullable Property ownArgument(Slot slot) {
        if (slot instanceof Slot.Named named) {
            return named.argument();
        }
        return slot instanceof Slot.Upload upload ? upload.argument() : null;
    }

    private static Slot withSharedValues(Slot.Flattened flattened, List<Property> named) {
        Map<String, String> filledBy = new LinkedHashMap<>();
        for (Property property : flattened.object().properties()) {
            named.stream()
                    .filter(argument -> argument.name().equals(property.name())
                            || property.javaPath().equals(List.of(argument.name())))
                    .findFirst()
                    .ifPresent(argument -> filledBy.put(property.name(), argument.name()));
        }
        return new Slot.Flattened(
                flattened.object(), flattened.type(), Collections.unmodifiableMap(filledBy), List.of());
    }

    private List<Property> arguments(HandlerDefinition handler, List<Slot> slots) {
        Map<String, Property> arguments = new LinkedHashMap<>();
        for (Slot slot : slots) {
            Property own = ownArgument(slot);
            if (own != null && arguments.put(own.name(), own) != null) {
                problems.add(
                        handler.where(),
                        "Two parameters are named '" + own.name() + "'.",
                        "Give one of them another name in its @Arg.");
            }
            if (slot instanceof Slot.Flattened flattened) {
                flattened.object().properties().stream()
                        .filter(property -> !flattened.filledBy().containsKey(property.name()))
                        .forEach(property -> arguments.putIfAbsent(property.name(), property));
            }
        }
        for (Slot slot : slots) {
            if (slot instanceof Slot.Flattened flattened) {
                flattened
                        .filledBy()
                        .forEach((property, argument) -> arguments.computeIfPresent(
                                argument,
                                (name, shared) -> stricter(
                                        shared,
                                        Objects.requireNonNull(
                                                flattened.object().property(property)))));
            }
        }
        return List.copyOf(arguments.values());
    }

    /** An argument that fills a required property is required itself. */
    private static Property stricter(Property argument, Property property) {
        boolean required = property.presence() == Presence.ALWAYS && argument.defaultValue() == null;
        return new Property(
                argument.name(),
                argument.javaPath(),
                argument.aliases(),
                new TypeUse(
                        argument.use().type(),
                        argument.use().nullable() && property.use().nullable()),
                required ? Presence.ALWAYS : argument.presence(),
                argument.defaultValue(),
                argument.documentation(),
                argument.accessor());
    }
}
