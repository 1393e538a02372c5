package dev.nexus.core.binding;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.validation.method.ParameterValidationResult;

/**
 * Reads the refusal of a {@code @Validated} bean's proxy, which may check other groups than the binder does. Only what
 * it says about the handler's own arguments is the caller's fault.
 *
 * @param parameters the place and the type of each of the handler's parameters
 */
record ProxyViolations(Object target, Method method, List<Place> parameters, Variants variants) {

    /** Returns no faults if the failure is about anything else. */
    Faults in(Throwable failure) {
        Faults faults = new Faults();
        if (failure instanceof ConstraintViolationException refusal && refusal.getConstraintViolations() != null) {
            refusal.getConstraintViolations().forEach(violation -> note(violation, faults));
        } else if (failure instanceof MethodValidationException refusal
                && isHandler(refusal.getTarget(), refusal.getMethod().getName())) {
            for (ParameterValidationResult result : refusal.getParameterValidationResults()) {
                result.getResolvableErrors().forEach(error -> note(violationOf(error, result), faults));
            }
            refusal.getCrossParameterValidationResults()
                    .forEach(error -> faults.violated(
                            WirePath.ROOT, Objects.requireNonNullElse(error.getDefaultMessage(), "is not valid")));
        }
        return faults;
    }

    private static ConstraintViolation<?> violationOf(MessageSourceResolvable error, ParameterValidationResult result) {
        return error instanceof ObjectError nested
                ? nested.unwrap(ConstraintViolation.class)
                : result.unwrap(error, ConstraintViolation.class);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isHandler(@Nullable Object bean, @Nullable String methodName) {
        return bean == target && method.getName().equals(methodName);
    }

    private void note(ConstraintViolation<?> violation, Faults faults) {
        Iterator<Path.Node> nodes = violation.getPropertyPath().iterator();
        if (violation.getExecutableParameters() == null
                || !isHandler(violation.getRootBean(), nodes.next().getName())) {
            return;
        }
        Place place = new Place(WirePath.ROOT, Scalar.JSON);
        List<String> javaPath = new ArrayList<>();
        while (nodes.hasNext()) {
            Path.Node node = nodes.next();
            place = node.getKind() == ElementKind.PARAMETER
                    ? parameters.get(node.as(Path.ParameterNode.class).getParameterIndex())
                    : intoContainer(place, node);
            if (node.getKind() == ElementKind.PROPERTY) {
                javaPath.add(node.getName());
                Place inner = intoProperty(place, javaPath, violation.getLeafBean());
                // An unwrapped object has no key of its own, so its name waits for that of its property.
                if (inner != null) {
                    place = inner;
                    javaPath.clear();
                }
            }
        }
        faults.violated(place.path(), violation.getMessage());
    }

    private static Place intoContainer(Place place, Path.Node node) {
        if (!node.isInIterable()) {
            return place;
        }
        WireType inner = Objects.requireNonNullElse(place.type().content(), Scalar.JSON);
        return new Place(ViolationPaths.intoContainer(place.path(), node), inner);
    }

    private @Nullable Place intoProperty(Place place, List<String> javaPath, Object leaf) {
        NamedType.ObjectType exact = variants.ofJava(place.type(), leaf);
        for (NamedType.ObjectType shape : Stream.concat(Stream.ofNullable(exact), variants.of(place.type()).stream())
                .toList()) {
            String wrapper = Variants.wrapperKey(shape);
            WirePath holder = wrapper == null ? place.path() : place.path().key(wrapper);
            Property property = JavaPaths.property(shape, javaPath);
            if (property != null) {
                return new Place(holder.key(property.name()), property.use().type());
            }
        }
        return null;
    }

    record Place(WirePath path, WireType type) {}
}
