package dev.nexus.grpc.internal;

import dev.nexus.Omittable;
import dev.nexus.ProtoField;
import dev.nexus.core.catalog.HandlerDefinition;
import dev.nexus.core.json.BackingFields;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ReflectionUtils;

/**
 * What the Java source says about something that gets a number.
 *
 * @param javaPath tells it from the others in its message or enum
 * @param ordered whether Java promises its place among them
 */
record Declared(
        List<String> javaPath,
        @Nullable Integer pin,
        boolean ordered,
        ResolvableType type,
        Declaration declaration,
        String where) {

    static Declared parameter(HandlerDefinition handler, int index) {
        MethodParameter parameter = new AnnotatedMethod(handler.method()).getMethodParameters()[index];
        String name = parameter.getParameter().getName();
        return new Declared(
                List.of("", name),
                pinOf(parameter.getParameterAnnotation(ProtoField.class)),
                true,
                ResolvableType.forMethodParameter(new MethodParameter(handler.method(), index), handler.owner()),
                Declaration.of(List.of(parameter.getParameter())),
                handler.where() + ", parameter " + name);
    }

    /** One of the arguments that a parameter such as a {@code Pageable} is made from. */
    static Declared part(HandlerDefinition handler, int index, Property argument) {
        String name = handler.method().getParameters()[index].getName();
        return new Declared(
                List.of("", name, argument.name()),
                null,
                true,
                ResolvableType.NONE,
                Declaration.NOT_NULL,
                handler.where() + ", parameter " + name);
    }

    static Declared constant(Field constant) {
        return new Declared(
                List.of(constant.getName()),
                pinOf(constant.getAnnotation(ProtoField.class)),
                true,
                ResolvableType.NONE,
                Declaration.NOT_NULL,
                constant.getDeclaringClass().getName() + "." + constant.getName());
    }

    static Declared variant(NamedType.ObjectType variant) {
        return new Declared(
                List.of(variant.name()),
                pinOf(variant.javaClass().getAnnotation(ProtoField.class)),
                false,
                ResolvableType.NONE,
                Declaration.NOT_NULL,
                variant.javaClass().getName());
    }

    /**
     * Lists the members behind an object's properties. A record's components are all there, so that each has one number
     * whichever of them a message shows.
     */
    static List<Declared> members(Class<?> owner, List<Property> properties) {
        List<Declared> found = new ArrayList<>();
        addMembers(owner, List.of(), properties.stream().map(Property::javaPath).toList(), true, found);
        return found;
    }

    private static void addMembers(
            Class<?> owner, List<String> prefix, List<List<String>> paths, boolean ordered, List<Declared> found) {
        int depth = prefix.size();
        List<String> components = owner.isRecord()
                ? Stream.of(owner.getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList()
                : List.of();
        Set<String> names = new LinkedHashSet<>(components);
        paths.forEach(path -> names.add(path.get(depth)));
        for (String name : names) {
            Declared member = member(owner, prefix, name, ordered && components.contains(name));
            List<List<String>> unwrapped = paths.stream()
                    .filter(path -> path.size() > depth + 1 && path.get(depth).equals(name))
                    .toList();
            if (unwrapped.isEmpty()) {
                found.add(member);
            } else {
                addMembers(unwrap(member.type()).toClass(), member.javaPath(), unwrapped, member.ordered(), found);
            }
        }
    }

    private static Declared member(Class<?> owner, List<String> prefix, String name, boolean ordered) {
        List<AnnotatedElement> places = placesOf(owner, name);
        Integer pin = pinOf(places.stream()
                .map(place -> place instanceof Parameter parameter
                                && parameter.getDeclaringExecutable() instanceof Method setter
                                && setter.isAnnotationPresent(ProtoField.class)
                        ? setter
                        : place)
                .map(place -> AnnotatedElementUtils.findMergedAnnotation(place, ProtoField.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
        return new Declared(
                Stream.concat(prefix.stream(), Stream.of(name)).toList(),
                pin != null ? pin : LibraryNumbers.of(owner, name),
                ordered,
                places.isEmpty() ? ResolvableType.NONE : typeOf(places.get(0), owner),
                Declaration.of(places),
                owner.getName() + "." + name);
    }

    /** Returns the field, the getters, and the parameters of setters and constructors that have this name. */
    private static List<AnnotatedElement> placesOf(Class<?> owner, String name) {
        List<AnnotatedElement> places = new ArrayList<>();
        Field field = BackingFields.find(owner, name);
        if (field != null) {
            places.add(field);
        }
        Pattern accessor = Pattern.compile("(get|is|set)?" + Pattern.quote(name), Pattern.CASE_INSENSITIVE);
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(owner, ReflectionUtils.USER_DECLARED_METHODS)) {
            if (method.getParameterCount() <= 1
                    && accessor.matcher(method.getName()).matches()) {
                places.add(method.getParameterCount() == 0 ? method : method.getParameters()[0]);
            }
        }
        Stream.of(owner.getDeclaredConstructors())
                .flatMap(constructor -> Stream.of(constructor.getParameters()))
                .filter(parameter -> parameter.getName().equals(name))
                .forEach(places::add);
        return places;
    }

    private static ResolvableType typeOf(AnnotatedElement place, Class<?> owner) {
        if (place instanceof Field field) {
            return ResolvableType.forField(field, owner);
        }
        return place instanceof Method getter
                ? ResolvableType.forMethodReturnType(getter, owner)
                : ResolvableType.forType(((Parameter) place).getParameterizedType());
    }

    private static @Nullable Integer pinOf(@Nullable ProtoField pin) {
        return pin == null ? null : pin.value();
    }

    /** Returns what an {@code Optional} or its like holds, or else the type itself. */
    static ResolvableType unwrap(ResolvableType type) {
        return isWrapper(type) ? unwrap(type.getGeneric(0)) : type;
    }

    static boolean isWrapper(ResolvableType type) {
        return Set.of(Optional.class, Omittable.class, AtomicReference.class).contains(type.toClass());
    }

    Declared withPin(@Nullable Integer number) {
        return new Declared(javaPath, number, ordered, type, declaration, where);
    }
}
