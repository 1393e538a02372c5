package dev.nexus.core.catalog;

import dev.nexus.core.habits.ForeignAnnotations;
import dev.nexus.core.habits.ForeignTypes;
import dev.nexus.core.habits.Habit;
import dev.nexus.core.habits.Place;
import dev.nexus.core.habits.Refusal;
import dev.nexus.core.types.Containers;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeDescriber;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import tools.jackson.databind.JavaType;

/** Decides how a parameter that callers send is spelled: as one argument, as many, as text or in a header. */
record SentParameters(TypeDescriber types) {

    /** A controller is given these, where a handler takes them as arguments. */
    private static final Set<Class<?>> AMBIGUOUS = Set.of(ZoneId.class, TimeZone.class, Map.class);

    /** Reads one of {@code all} the parameters of a handler. */
    Slot read(HandlerParameter parameter, List<HandlerParameter> all) {
        List<Refusal> foreign = ForeignAnnotations.among(parameter.annotations());
        Refusal refusal = foreign.isEmpty() ? refusalOfType(parameter, all) : foreign.get(0);
        if (refusal != null) {
            return parameter.refuse(refusal.problem(), refusal.remedy());
        }
        JavaType type = types.javaType(parameter.type());
        boolean converted = isConverted(parameter, type);
        Binding binding = new Binding(parameter.place(), parameter.declaration(), converted, Groups.of(parameter));
        TypeUse use = converted
                ? text(parameter, type)
                : types.input(type, parameter.declaration(), parameter.handler().where());
        NamedType.ObjectType object = types.asObject(use.type());
        if (object != null && spreads(parameter, type, object, all)) {
            if (ForeignAnnotations.renamesForBinder(object.javaClass())) {
                parameter.refuse(
                        "@BindParam does not rename an argument of a handler.", "Use @JsonProperty in its place.");
            }
            return new Slot.Flattened(object, type, Map.of(), List.of(), binding);
        }
        if (binding.place().isHeader()) {
            types.show(use.type(), parameter.handler().where());
        }
        Property argument = parameter.argument(use);
        return binding.place().isHeader()
                ? new Slot.Header(argument, type, binding)
                : new Slot.Named(argument, type, binding);
    }

    private static @Nullable Refusal refusalOfType(HandlerParameter parameter, List<HandlerParameter> all) {
        Habit habit = parameter.habit();
        Class<?> held = parameter.heldClass();
        if (habit != null && habit.place().holdsText() && habit.name().isEmpty() && Map.class.isAssignableFrom(held)) {
            return new Refusal(
                    habit.annotation() + " on a Map takes every value, which no schema can describe.",
                    "Take a record of the values, with no annotation, or give each a parameter.");
        }
        if (!parameter.isSent() && AMBIGUOUS.contains(held) && all.stream().anyMatch(other -> other.habit() != null)) {
            return new Refusal(
                    "A controller is given its " + held.getSimpleName() + ", but a handler's callers send it.",
                    "Put @Arg on it to make it an argument, or remove it.");
        }
        Class<?> element = List.class.isAssignableFrom(held)
                ? parameter.type().asCollection().getGeneric(0).toClass()
                : held.isArray() ? held.getComponentType() : held;
        boolean fromText = parameter.place().holdsText() && element.getName().endsWith(".MediaType");
        return fromText || parameter.arg() != null ? null : ForeignTypes.ofParameter(element);
    }

    /** Only text can name it, and Jackson has no text for it. */
    private boolean isConverted(HandlerParameter parameter, JavaType type) {
        if (Habit.givesOwnText(parameter.annotations())) {
            return true;
        }
        JavaType item = item(held(type));
        if (BeanUtils.isSimpleValueType(item.getRawClass()) || item.isMapLikeType() || item.isJavaLangObject()) {
            return false;
        }
        boolean annotated = parameter.habit() != null && parameter.place().holdsText();
        boolean inPath = !parameter.isSent() && isPathVariable(parameter, false);
        if (!annotated && !inPath) {
            return false;
        }
        TypeDescriber trial = types.trial();
        WireType wire = trial.input(item, parameter.declaration(), "").type();
        NamedType.ObjectType object = trial.asObject(wire);
        if (object != null) {
            return annotated || object.property(parameter.name()) == null;
        }
        return annotated && (wire == Scalar.JSON || wire instanceof WireType.Ref);
    }

    private static TypeUse text(HandlerParameter parameter, JavaType type) {
        JavaType held = held(type);
        WireType wire =
                item(held).equals(held) ? Scalar.STRING : new WireType.ListOf(new TypeUse(Scalar.STRING, false));
        return new TypeUse(
                wire,
                Containers.isWrapper(type)
                        || (!type.isPrimitive() && parameter.declaration().nullable()));
    }

    private static JavaType held(JavaType type) {
        return Containers.isWrapper(type) ? type.containedTypeOrUnknown(0) : type;
    }

    private static JavaType item(JavaType type) {
        return type.isCollectionLikeType() || type.isArrayType() ? type.getContentType() : type;
    }

    private static boolean spreads(
            HandlerParameter parameter, JavaType type, NamedType.ObjectType object, List<HandlerParameter> all) {
        if (parameter.arg() != null
                || Containers.isWrapper(type)
                || (object.tag() != null && object.tag().property() == null)) {
            return false;
        }
        Habit habit = parameter.habit();
        if (habit == null || habit.place() != Place.BODY) {
            return habit == null || habit.spreads();
        }
        // A body is apart from the other values. Only the variable that ends a path names what the body describes.
        return !Boolean.FALSE.equals(habit.required())
                && all.stream()
                        .filter(other -> other != parameter && !other.place().isHeader())
                        .filter(other -> object.properties().stream()
                                .anyMatch(property -> property.name().equals(other.name())
                                        || property.javaPath().equals(List.of(other.name()))))
                        .allMatch(other -> isPathVariable(other, true));
    }

    private static boolean isPathVariable(HandlerParameter parameter, boolean last) {
        return parameter.handler().exposures().stream()
                .filter(Exposure.Http.class::isInstance)
                .map(exposure -> ((Exposure.Http) exposure).path().segments())
                .flatMap(segments -> segments.stream().skip(last ? Math.max(0, segments.size() - 1) : 0))
                .anyMatch(segment -> PathTemplate.isVariable(segment)
                        && PathTemplate.variableName(segment).equals(parameter.name()));
    }
}
