package dev.nexus.core.binding;

import dev.nexus.core.types.Containers;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorContext;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.ElementType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidatorContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * Checks the constraints of everything that a caller can send, with or without {@code @Valid}. It walks the wire types
 * itself, and has the validator check one object at a time, so that each violation gets its wire path. The validator
 * follows a {@code @Valid} only where that walk does not go. An empty array of groups stands for the default.
 */
final class Constraints {

    private final Validator validator;
    private final Variants variants;
    private final OpaqueValues opaque;
    private final Set<WireType.Ref> constrained = new HashSet<>();
    private final Set<String> viewed;
    private final Map<Class<?>, Set<String>> walked = new HashMap<>();
    private final IdentityHashMap<NamedType.ObjectType, List<Descent>> descents = new IdentityHashMap<>();

    Constraints(ValidatorFactory factory, WireTypes types, Variants variants) {
        this.validator = withoutResolverCache(factory.usingContext())
                .traversableResolver(new OffTheWire())
                .messageInterpolator(new ViolationLimit(factory.getMessageInterpolator()))
                .getValidator();
        this.variants = variants;
        this.opaque = new OpaqueValues(
                types.all(Direction.INPUT).stream().map(NamedType::javaClass).collect(Collectors.toSet()));
        List<WireType.Ref> refs = types.all(Direction.INPUT).stream()
                .map(type -> new WireType.Ref(type.name(), Direction.INPUT))
                .toList();
        this.viewed = refs.stream()
                .filter(ref -> types.viewOf(ref) != null)
                .map(WireType.Ref::name)
                .collect(Collectors.toSet());
        boolean grew = true;
        while (grew) {
            grew = constrained.addAll(refs.stream()
                    .filter(ref -> variants.of(ref).stream().anyMatch(this::reachesConstraint))
                    .toList());
        }
        constrained.stream().flatMap(ref -> variants.of(ref).stream()).forEach(this::plan);
        // The first message loads resource bundles and the expression language, which must not happen on an event loop.
        validate(new WarmUp("", BigDecimal.TEN), new Class<?>[0], WirePath.ROOT, new Faults());
    }

    /**
     * {@link OffTheWire} answers faster than Hibernate's cache of its answers. Under another provider the class is
     * absent.
     */
    private static ValidatorContext withoutResolverCache(ValidatorContext context) {
        return context.getClass().getName().startsWith("org.hibernate.validator.")
                ? ((HibernateValidatorContext) context).enableTraversableResolverResultCache(false)
                : context;
    }

    private Set<ConstraintViolation<Object>> validate(Object bean, Class<?>[] groups, WirePath path, Faults faults) {
        return ViolationLimit.within(() -> validator.validate(bean, groups), path, faults);
    }

    private boolean reachesConstraint(NamedType.ObjectType shape) {
        return validator.getConstraintsForClass(shape.javaClass()).isBeanConstrained()
                || shape.properties().stream()
                        .anyMatch(property -> property.javaPath().size() > 1
                                || appliesTo(property.use().type())
                                || holdsOpaque(shape, property));
    }

    private boolean holdsOpaque(NamedType.ObjectType shape, Property property) {
        Field field = ViolationPaths.fieldOf(shape, property);
        return field != null
                && property.javaPath().size() == 1
                && holdsOpaque(ResolvableType.forField(field, shape.javaClass()));
    }

    /** Tells whether a value of this type can hold objects whose parts are not on the wire. */
    boolean holdsOpaque(ResolvableType type) {
        return opaque.mayBeIn(type);
    }

    private void plan(NamedType.ObjectType shape) {
        List<Descent> found = shape.properties().stream()
                .map(property -> new Descent(
                        property,
                        appliesTo(property.use().type()),
                        holdsOpaque(shape, property),
                        conversionsOf(shape, property)))
                .filter(descent -> descent.described() || descent.opaque())
                .toList();
        descents.put(shape, found);
        Set<String> names = walked.computeIfAbsent(shape.javaClass(), type -> new HashSet<>());
        shape.properties().stream()
                .filter(property -> property.javaPath().size() > 1
                        || found.stream().anyMatch(descent -> descent.property().equals(property)))
                .forEach(property -> names.add(property.javaPath().get(0)));
    }

    private Map<Class<?>, Class<?>> conversionsOf(NamedType.ObjectType shape, Property property) {
        PropertyDescriptor declared = validator
                .getConstraintsForClass(shape.javaClass())
                .getConstraintsForProperty(property.javaPath().get(0));
        return declared == null
                ? Map.of()
                : Stream.concat(
                                declared.getGroupConversions().stream(),
                                declared.getConstrainedContainerElementTypes().stream()
                                        .flatMap(element -> element.getGroupConversions().stream()))
                        .collect(Collectors.toMap(
                                GroupConversionDescriptor::getFrom, GroupConversionDescriptor::getTo, (a, b) -> a));
    }

    /** Tells whether a value of this type can hold anything that has a constraint. */
    boolean appliesTo(WireType type) {
        return type.innermost() instanceof WireType.Ref ref && constrained.contains(ref);
    }

    boolean appliesToParametersOf(Class<?> owner, Method method) {
        // The descriptor's hasConstrainedParameters() overlooks constraints on type arguments.
        return validator
                        .getConstraintsForClass(owner)
                        .getConstraintsForMethod(method.getName(), method.getParameterTypes())
                != null;
    }

    /** Checks the constraints on the parameters themselves. {@code paths} has the place of each. */
    void checkParameters(
            Object target,
            Method method,
            @Nullable Object[] values,
            Class<?>[] groups,
            IntFunction<WirePath> paths,
            Faults faults) {
        for (ConstraintViolation<Object> violation : ViolationLimit.within(
                () -> validator.forExecutables().validateParameters(target, method, values, groups),
                WirePath.ROOT,
                faults)) {
            WirePath path = WirePath.ROOT;
            boolean inObject = false;
            for (Path.Node node : violation.getPropertyPath()) {
                inObject |= node.getKind() == ElementKind.PROPERTY || node.getKind() == ElementKind.BEAN;
                path = node.getKind() == ElementKind.PARAMETER
                        ? paths.apply(node.as(Path.ParameterNode.class).getParameterIndex())
                        : ViolationPaths.intoContainer(path, node);
            }
            // A @Valid on the parameter leads into objects that are checked with their own groups and paths.
            if (!inObject) {
                faults.violated(path, violation);
            }
        }
    }

    /** Checks the objects in a value whose parts are not on the wire, or with {@code all} every object in it. */
    void checkOpaque(@Nullable Object held, boolean all, Class<?>[] groups, WirePath path, Faults faults) {
        opaque.visit(held, path, all, (value, at) -> {
            if (!faults.isFull()) {
                validate(value, groups, at, faults).forEach(violation -> faults.violated(at, violation));
            }
        });
    }

    /** Checks the described objects in a value. */
    void check(WireType type, @Nullable Object held, Class<?>[] groups, WirePath path, Faults faults) {
        Object value = held == null ? null : Containers.unwrap(held);
        if (value == null || faults.isFull() || !appliesTo(type)) {
            return;
        }
        WireType content = type.content();
        if (content != null && value instanceof Map<?, ?> entries) {
            entries.forEach((key, entry) -> check(content, entry, groups, path.key(String.valueOf(key)), faults));
        } else if (content != null
                && (value instanceof Iterable<?> || value.getClass().isArray())) {
            int index = 0;
            for (Object element : Containers.elements(value)) {
                check(content, element, groups, path.element(index++), faults);
            }
        } else {
            NamedType.ObjectType shape = variants.ofJava(type, value);
            if (shape != null) {
                String wrapper = Variants.wrapperKey(shape);
                checkObject(shape, value, groups, wrapper == null ? path : path.key(wrapper), faults);
            }
        }
    }

    private void checkObject(
            NamedType.ObjectType shape, Object value, Class<?>[] groups, WirePath path, Faults faults) {
        checkBean(shape, List.of(), value, groups, path, faults);
        for (Descent descent : Objects.requireNonNull(descents.get(shape))) {
            Property property = descent.property();
            Object inner = property.accessor().get(value);
            Class<?>[] inside = descent.convert(groups);
            check(property.use().type(), inner, inside, path.key(property.name()), faults);
            if (descent.opaque()) {
                checkOpaque(inner, false, inside, path.key(property.name()), faults);
            }
        }
    }

    /** Checks the object, or one that is unwrapped into it at {@code javaPath}. */
    private void checkBean(
            NamedType.ObjectType shape,
            List<String> javaPath,
            Object bean,
            Class<?>[] groups,
            WirePath path,
            Faults faults) {
        for (ConstraintViolation<Object> violation : validate(bean, groups, path, faults)) {
            WirePath at = ViolationPaths.of(violation, shape, viewed.contains(shape.name()), javaPath, path);
            if (at != null) {
                faults.violated(at, violation);
            }
        }
        Set<String> unwrapped = null;
        for (Property property : shape.properties()) {
            List<String> full = property.javaPath();
            if (full.size() > javaPath.size() + 1
                    && full.subList(0, javaPath.size()).equals(javaPath)) {
                unwrapped = unwrapped == null ? new HashSet<>() : unwrapped;
                Field field = ReflectionUtils.findField(bean.getClass(), full.get(javaPath.size()));
                Object inner = field != null && unwrapped.add(field.getName()) && field.trySetAccessible()
                        ? ReflectionUtils.getField(field, bean)
                        : null;
                if (inner != null) {
                    checkBean(shape, full.subList(0, javaPath.size() + 1), inner, groups, path, faults);
                }
            }
        }
    }

    private record WarmUp(
            @NotBlank String text, @DecimalMax("1") BigDecimal number) {}

    /**
     * A property that the walk goes into.
     *
     * @param conversions its {@code @ConvertGroup}s
     */
    private record Descent(Property property, boolean described, boolean opaque, Map<Class<?>, Class<?>> conversions) {

        Class<?>[] convert(Class<?>[] groups) {
            if (conversions.isEmpty()) {
                return groups;
            }
            return Stream.of(groups.length == 0 ? new Class<?>[] {Default.class} : groups)
                    .flatMap(group -> conversions.containsKey(group)
                            ? Stream.<Class<?>>of(conversions.get(group))
                            : Stream.concat(
                                    Stream.<Class<?>>of(group),
                                    conversions.keySet().stream()
                                            .filter(from -> from.isAssignableFrom(group))
                                            .map(conversions::get)))
                    .toArray(Class<?>[]::new);
        }
    }

    private final class OffTheWire implements TraversableResolver {

        @Override
        public boolean isReachable(Object bean, Path.Node property, Class<?> root, Path path, ElementType element) {
            return true;
        }

        @Override
        public boolean isCascadable(Object bean, Path.Node property, Class<?> root, Path path, ElementType element) {
            return !walked.getOrDefault(bean.getClass(), Set.of()).contains(property.getName());
        }
    }
}
