package dev.nexus.core.binding;

import dev.nexus.core.types.Containers;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorContext;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.ElementType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidatorContext;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Checks the constraints of everything that a caller can send, with or without {@code @Valid}. It walks the wire types
 * itself, and has the validator check one object at a time, so that each violation gets its wire path.
 */
final class Constraints {

    private final Validator validator;
    private final Variants variants;
    private final Set<WireType.Ref> constrained = new HashSet<>();

    Constraints(ValidatorFactory factory, WireTypes types, Variants variants) {
        this.validator = withoutResolverCache(factory.usingContext())
                .traversableResolver(new NoCascade())
                .messageInterpolator(new ViolationLimit(factory.getMessageInterpolator()))
                .getValidator();
        this.variants = variants;
        List<WireType.Ref> refs = types.all(Direction.INPUT).stream()
                .map(type -> new WireType.Ref(type.name(), Direction.INPUT))
                .toList();
        boolean grew = true;
        while (grew) {
            grew = constrained.addAll(refs.stream()
                    .filter(ref -> variants.of(ref).stream().anyMatch(this::reachesConstraint))
                    .toList());
        }
        // The first message loads resource bundles and the expression language, which must not happen on an event loop.
        validate(new WarmUp("", BigDecimal.TEN), WirePath.ROOT, new Faults());
    }

    /**
     * {@link NoCascade} answers faster than Hibernate's cache of its answers. Under another provider the class is
     * absent.
     */
    private static ValidatorContext withoutResolverCache(ValidatorContext context) {
        return context.getClass().getName().startsWith("org.hibernate.validator.")
                ? ((HibernateValidatorContext) context).enableTraversableResolverResultCache(false)
                : context;
    }

    private Set<ConstraintViolation<Object>> validate(Object bean, WirePath path, Faults faults) {
        return ViolationLimit.within(() -> validator.validate(bean), path, faults);
    }

    private boolean reachesConstraint(NamedType.ObjectType shape) {
        return validator.getConstraintsForClass(shape.javaClass()).isBeanConstrained()
                || shape.properties().stream()
                        .anyMatch(property -> property.javaPath().size() > 1
                                || appliesTo(property.use().type()));
    }

    /** Tells whether a value of this type can hold anything that has a constraint. */
    boolean appliesTo(WireType type) {
        if (type instanceof WireType.ListOf list) {
            return appliesTo(list.element().type());
        }
        if (type instanceof WireType.MapOf map) {
            return appliesTo(map.value().type());
        }
        return type instanceof WireType.Ref ref && constrained.contains(ref);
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
            Object target, Method method, @Nullable Object[] values, IntFunction<WirePath> paths, Faults faults) {
        for (ConstraintViolation<Object> violation : ViolationLimit.within(
                () -> validator.forExecutables().validateParameters(target, method, values), WirePath.ROOT, faults)) {
            WirePath path = WirePath.ROOT;
            for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
                path = node.getKind() == ElementKind.PARAMETER
                        ? paths.apply(node.as(jakarta.validation.Path.ParameterNode.class)
                                .getParameterIndex())
                        : intoContainer(path, node);
            }
            faults.violated(path, violation.getMessage());
        }
    }

    /** Checks the objects in a value. */
    void check(WireType type, @Nullable Object held, WirePath path, Faults faults) {
        Object value = held == null ? null : Containers.unwrap(held);
        if (value == null || faults.isFull() || !appliesTo(type)) {
            return;
        }
        if (type instanceof WireType.ListOf list
                && (value instanceof Iterable<?> || value.getClass().isArray())) {
            int index = 0;
            for (Object element : Containers.elements(value)) {
                check(list.element().type(), element, path.element(index++), faults);
            }
        } else if (type instanceof WireType.MapOf map && value instanceof Map<?, ?> entries) {
            entries.forEach((key, entry) -> check(map.value().type(), entry, path.key(String.valueOf(key)), faults));
        } else {
            NamedType.ObjectType shape = variants.ofJava(type, value);
            if (shape != null) {
                String wrapper = Variants.wrapperKey(shape);
                checkObject(shape, value, wrapper == null ? path : path.key(wrapper), faults);
            }
        }
    }

    private void checkObject(NamedType.ObjectType shape, Object value, WirePath path, Faults faults) {
        checkBean(shape, List.of(), value, path, faults);
        for (Property property : shape.properties()) {
            if (appliesTo(property.use().type())) {
                check(property.use().type(), property.accessor().get(value), path.key(property.name()), faults);
            }
        }
    }

    /** Checks the object, or one that is unwrapped into it at {@code javaPath}. */
    private void checkBean(
            NamedType.ObjectType shape, List<String> javaPath, Object bean, WirePath path, Faults faults) {
        for (ConstraintViolation<Object> violation : validate(bean, path, faults)) {
            WirePath at = pathOf(violation, shape, javaPath, path);
            if (at != null) {
                faults.violated(at, violation.getMessage());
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
                    checkBean(shape, full.subList(0, javaPath.size() + 1), inner, path, faults);
                }
            }
        }
    }

    /** Returns null for a missing value that the caller has no way to send, such as a read-only id. */
    private static @Nullable WirePath pathOf(
            ConstraintViolation<?> violation, NamedType.ObjectType shape, List<String> javaPath, WirePath start) {
        WirePath path = start;
        boolean first = true;
        for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
            path = intoContainer(path, node);
            if (node.getKind() == ElementKind.PROPERTY) {
                List<String> full = Stream.concat(javaPath.stream(), Stream.of(node.getName()))
                        .toList();
                Property property = first ? JavaPaths.property(shape, full) : null;
                if (first && property == null && violation.getInvalidValue() == null) {
                    return null;
                }
                path = path.key(property != null ? property.name() : node.getName());
                first = false;
            }
        }
        return path;
    }

    static WirePath intoContainer(WirePath path, jakarta.validation.Path.Node node) {
        if (node.getIndex() != null) {
            return path.element(node.getIndex());
        }
        return node.getKey() != null ? path.key(node.getKey().toString()) : path;
    }

    private record WarmUp(
            @NotBlank String text, @DecimalMax("1") BigDecimal number) {}

    private static final class NoCascade implements TraversableResolver {

        @Override
        public boolean isReachable(
                Object bean,
                jakarta.validation.Path.Node property,
                Class<?> root,
                jakarta.validation.Path path,
                ElementType element) {
            return true;
        }

        @Override
        public boolean isCascadable(
                Object bean,
                jakarta.validation.Path.Node property,
                Class<?> root,
                jakarta.validation.Path path,
                ElementType element) {
            return false;
        }
    }
}
