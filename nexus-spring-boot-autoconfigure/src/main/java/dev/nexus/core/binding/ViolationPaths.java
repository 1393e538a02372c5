package dev.nexus.core.binding;

import dev.nexus.core.json.BackingFields;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Turns the Java path of a violation into its wire path. */
final class ViolationPaths {

    private ViolationPaths() {}

    /** Returns null for a value that the caller has no way to send, such as a read-only id or one outside a view. */
    static @Nullable WirePath of(
            ConstraintViolation<?> violation,
            NamedType.ObjectType shape,
            boolean viewed,
            List<String> javaPath,
            WirePath start) {
        WirePath path = start;
        boolean first = true;
        for (Path.Node node : violation.getPropertyPath()) {
            path = intoContainer(path, node);
            if (node.getKind() == ElementKind.PROPERTY) {
                Property property = first
                        ? JavaPaths.property(
                                shape,
                                Stream.concat(javaPath.stream(), Stream.of(node.getName()))
                                        .toList())
                        : null;
                if (first
                        && property == null
                        && viewed
                        && ReflectionUtils.findField(violation.getRootBeanClass(), node.getName()) != null) {
                    return null;
                }
                if (first
                        && property == null
                        && violation.getInvalidValue() == null
                        && violation.getLeafBean() == violation.getRootBean()
                        && cannotBeSent(shape, violation.getRootBeanClass(), node.getName())) {
                    return null;
                }
                path = path.key(property != null ? property.name() : node.getName());
                first = false;
            }
        }
        return path;
    }

    /** A getter may compute its value from what was sent, and a property with no field may fill another's. */
    private static boolean cannotBeSent(NamedType.ObjectType shape, Class<?> bean, String name) {
        return ReflectionUtils.findField(bean, name) != null
                && shape.properties().stream().allMatch(property -> fieldOf(shape, property) != null);
    }

    static @Nullable Field fieldOf(NamedType.ObjectType shape, Property property) {
        return BackingFields.find(shape.javaClass(), property.javaPath().get(0));
    }

    static WirePath intoContainer(WirePath path, Path.Node node) {
        if (node.getIndex() != null) {
            return path.element(node.getIndex());
        }
        return node.getKey() != null ? path.key(node.getKey().toString()) : path;
    }
}
