package dev.nexus.core.catalog;

import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;

/** Decides how each parameter of a handler is filled, and which arguments callers send. */
final class SignatureReader {

    private final TypeDescriber types;
    private final List<SpecialParameter> specials;
    private final SentParameters sent;
    private final UnaryOperator<String> placeholders;
    private final WiringProblems problems;

    SignatureReader(
            TypeDescriber types,
            List<SpecialParameter> specials,
            ConfigurableBeanFactory beans,
            WiringProblems problems) {
        this.types = types;
        this.specials = Stream.concat(specials.stream(), Stream.of(new CallParameters()))
                .toList();
        this.sent = new SentParameters(types);
        this.placeholders = text -> Objects.requireNonNullElse(beans.resolveEmbeddedValue(text), text);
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
        List<HandlerParameter> parameters = IntStream.range(0, handler.method().getParameterCount())
                .mapToObj(i -> new HandlerParameter(handler, i, placeholders, problems))
                .toList();
        List<Slot> slots = new ArrayList<>();
        for (HandlerParameter parameter : parameters) {
            slots.add(computed && slots.isEmpty() ? parent(handler, parameter.type()) : slot(parameter, parameters));
        }
        if (slots.stream().filter(Slot.Flattened.class::isInstance).count() > 1) {
            problems.add(
                    handler.where(),
                    "Only one record or bean parameter can give its properties as arguments.",
                    "Put @Arg on the others, to nest each under its name.");
        }
        List<Property> named =
                slots.stream().flatMap(slot -> slot.ownArguments().stream()).toList();
        slots.replaceAll(slot -> slot instanceof Slot.Flattened flattened ? withSharedValues(flattened, named) : slot);
        Signature signature = new Signature(arguments(handler, slots), List.copyOf(slots));
        new ControllerHabitsCheck(handler, problems).check(signature);
        return signature;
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

    private Slot slot(HandlerParameter parameter, List<HandlerParameter> all) {
        for (SpecialParameter special : specials) {
            Slot slot = special.read(parameter);
            if (slot != null) {
                return slot;
            }
        }
        return sent.read(parameter, all);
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
                flattened.object(),
                flattened.type(),
                Collections.unmodifiableMap(filledBy),
                List.of(),
                flattened.binding());
    }

    private List<Property> arguments(HandlerDefinition handler, List<Slot> slots) {
        Map<String, Property> arguments = new LinkedHashMap<>();
        for (Slot slot : slots) {
            for (Property own : slot.ownArguments()) {
                if (arguments.put(own.name(), own) != null) {
                    problems.add(
                            handler.where(),
                            "Two parameters are named '" + own.name() + "'.",
                            "Give one of them another name in its @Arg, or a @Qualifier if it is a Pageable.");
                }
            }
            if (slot instanceof Slot.Flattened flattened) {
                flattened.object().properties().stream()
                        .filter(property -> !flattened.filledBy().containsKey(property.name()))
                        .forEach(property ->
                                arguments.putIfAbsent(property.name(), Groups.argument(flattened, property)));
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
                argument.use()
                        .withNullable(
                                argument.use().nullable() && property.use().nullable()),
                required ? Presence.ALWAYS : argument.presence(),
                argument.defaultValue(),
                argument.documentation(),
                argument.accessor());
    }
}
