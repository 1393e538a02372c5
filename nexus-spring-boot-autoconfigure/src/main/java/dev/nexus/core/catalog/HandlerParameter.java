package dev.nexus.core.catalog;

import dev.nexus.Arg;
import dev.nexus.Omittable;
import dev.nexus.Transport;
import dev.nexus.core.habits.Habit;
import dev.nexus.core.habits.Place;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.StringUtils;
import tools.jackson.databind.json.JsonMapper;

/** One parameter of a handler while the catalog is being read, with what its annotations say. */
public final class HandlerParameter {

    private static final Set<Class<?>> WRAPPERS = Set.of(Optional.class, Omittable.class, AtomicReference.class);

    private final HandlerDefinition handler;
    private final int index;
    private final WiringProblems problems;
    private final ResolvableType type;
    private final Declaration declaration;
    private final MergedAnnotations annotations;
    private final @Nullable Habit habit;

    HandlerParameter(
            HandlerDefinition handler, int index, UnaryOperator<String> placeholders, WiringProblems problems) {
        this.handler = handler;
        this.index = index;
        this.problems = problems;
        this.type = ResolvableType.forMethodParameter(new MethodParameter(handler.method(), index), handler.owner());
        List<Parameter> declared = Overrides.of(handler.method()).stream()
                .map(method -> method.getParameters()[index])
                .toList();
        this.declaration = Declaration.of(declared);
        this.annotations = MergedAnnotations.from(declared.stream()
                .flatMap(parameter -> Stream.of(parameter.getAnnotations()))
                .toArray(Annotation[]::new));
        this.habit = only(Habit.of(annotations, placeholders));
    }

    /** A method that is also a GraphQL controller's has {@code @Argument} beside the annotation for HTTP. */
    private @Nullable Habit only(List<Habit> habits) {
        List<Habit> placed =
                habits.stream().filter(found -> found.place() != Place.ANY).toList();
        Habit first = (placed.isEmpty() ? habits : placed).stream().findFirst().orElse(null);
        if (first != null) {
            if (placed.size() > 1 || arg() != null || (first.place().isHeader() && habits.size() > 1)) {
                refuse(
                        "More than one annotation says where its value comes from.",
                        "Keep only " + first.annotation() + ".");
            }
            if ((first.name() + first.defaultValue()).contains("#{")) {
                refuse(first.annotation() + " has an expression.", "Write the value itself, or a ${property}.");
            }
        }
        return first;
    }

    public HandlerDefinition handler() {
        return handler;
    }

    /** Returns it with the annotations of the methods that it overrides. */
    public MethodParameter methodParameter() {
        return new AnnotatedMethod(handler.method()).getMethodParameters()[index];
    }

    public ResolvableType type() {
        return type;
    }

    public boolean isOptional() {
        return type.toClass() == Optional.class;
    }

    /** Returns its class, or the one in its {@code Optional}. */
    public Class<?> heldClass() {
        return (isOptional() ? type.getGeneric(0) : type).toClass();
    }

    public Declaration declaration() {
        return declaration;
    }

    public MergedAnnotations annotations() {
        return annotations;
    }

    public @Nullable Habit habit() {
        return habit;
    }

    @Nullable
    Arg arg() {
        return declaration.find(Arg.class);
    }

    /** Tells whether an annotation says that callers send it. */
    public boolean isSent() {
        return habit != null || arg() != null;
    }

    Place place() {
        Arg arg = arg();
        if (arg != null && arg.in() == Arg.In.HEADER) {
            return Place.HEADER;
        }
        return habit == null ? Place.ANY : habit.place();
    }

    /** Returns the name under which callers would send it. */
    String name() {
        String given = givenName();
        return given.isEmpty() ? handler.method().getParameters()[index].getName() : given;
    }

    String givenName() {
        Arg arg = arg();
        return (arg != null ? arg.value() : habit != null ? habit.name() : "").strip();
    }

    /** Describes it as an argument of this type. */
    Property argument(TypeUse declared) {
        Parameter parameter = handler.method().getParameters()[index];
        if (givenName().isEmpty() && !parameter.isNamePresent()) {
            problems.add(
                    handler.method().getDeclaringClass().getName(),
                    "The class was compiled without -parameters, so its handlers' arguments have no names.",
                    "Compile with -parameters. In Maven, inherit from spring-boot-starter-parent or set maven.compiler.parameters to true.");
        }
        boolean wrapped = WRAPPERS.contains(type.toClass());
        String defaultValue = defaultValue(declared.type());
        Boolean required = habit == null ? null : habit.required();
        boolean excused =
                wrapped || declaration.explicitlyNullable() || (habit != null && habit.defaultValue() != null);
        TypeUse use = (Boolean.TRUE.equals(required) && !excused) || (habit != null && defaultValue != null)
                ? declared.withNullable(false)
                : declared;
        if (Boolean.FALSE.equals(required)
                && defaultValue == null
                && type.toClass().isPrimitive()) {
            refuse("It may be left out, but a primitive cannot be null.", "Give it a defaultValue, or box its type.");
        }
        boolean optional = use.nullable()
                || wrapped
                || defaultValue != null
                || (Boolean.FALSE.equals(required) && !declaration.constrainedNotNull());
        return new Property(
                name(),
                List.of(parameter.getName()),
                List.of(),
                use,
                optional ? Presence.OPTIONAL : Presence.ALWAYS,
                defaultValue,
                declaration.documentation(),
                Accessor.IDENTITY);
    }

    /** Spring reads the empty default as null or as the empty list, and a missing flag as false. */
    private @Nullable String defaultValue(WireType wire) {
        if (habit == null) {
            return declaration.defaultValue();
        }
        String given = habit.defaultValue();
        if (given == null) {
            return Boolean.FALSE.equals(habit.required()) && type.toClass() == boolean.class ? "false" : null;
        }
        if (given.isEmpty() && wire != Scalar.STRING) {
            return wire instanceof WireType.ListOf ? "[]" : null;
        }
        boolean strings = wire instanceof WireType.ListOf list && list.element().type() == Scalar.STRING;
        return strings ? JsonMapper.shared().writeValueAsString(StringUtils.tokenizeToStringArray(given, ",")) : given;
    }

    /** Refuses the handler on any transport that has no such value. */
    void requireTransports(Class<?> value, Set<Transport> transports, String remedy) {
        for (Exposure exposure : handler.exposures()) {
            if (!transports.contains(exposure.transport())) {
                problems.add(
                        handler.where(),
                        "%s has no %s to give the handler.".formatted(exposure.transport(), value.getSimpleName()),
                        remedy);
            }
        }
    }

    /** Stops start-up for this parameter, and returns a slot to go on reading with. */
    public Slot refuse(String problem, String remedy) {
        problems.add(
                handler.where() + ", parameter "
                        + handler.method().getParameters()[index].getName(),
                problem,
                remedy);
        return new Slot.Supplied(Void.class, false, true);
    }
}
