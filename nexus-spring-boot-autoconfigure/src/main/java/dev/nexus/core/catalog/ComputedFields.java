package dev.nexus.core.catalog;

import dev.nexus.core.types.Described;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.View;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.List;
import java.util.Objects;

/** Decides which shapes of a class have its {@code @AsField} fields. */
public final class ComputedFields {

    private ComputedFields() {}

    /** Tells whether an output shape has the field. In a view, the field counts as a property would. */
    public static boolean isOn(Operation field, WireType.Ref shape, WireTypes types) {
        if (!isShapeOfParent(field, shape, types)) {
            return false;
        }
        View view = types.viewOf(shape);
        if (view == null) {
            return true;
        }
        Class<?> own = field.result().hints().view();
        if (own != null) {
            return own.isAssignableFrom(view.type());
        }
        // An object would be written whole, and so lead out of the view.
        Described value = field.result().value();
        return view.showsUnmarked() && (value == null || isPlain(value.use().type(), types));
    }

    /** Tells whether an output shape is the field's parent or one of its variants, whole or reduced. */
    public static boolean isShapeOfParent(Operation field, WireType.Ref shape, WireTypes types) {
        WireType.Ref parent = Objects.requireNonNull(field.signature().parent()).type();
        View view = types.viewOf(shape);
        String name = view == null ? shape.name() : view.whole();
        List<WireType.Ref> owners = owners(parent, types);
        return shape.direction() == parent.direction()
                && types.resolve(shape) instanceof NamedType.ObjectType object
                && owners.stream()
                        .anyMatch(owner -> types.resolve(owner).javaClass().equals(object.javaClass())
                                && (name.equals(owner.name()) || name.startsWith(owner.name() + "Without")));
    }

    private static boolean isPlain(WireType type, WireTypes types) {
        WireType leaf = type.innermost();
        return leaf instanceof WireType.Ref ? types.asEnum(leaf) != null : leaf != Scalar.JSON;
    }

    /** Returns the objects that have a field of this parent. */
    public static List<WireType.Ref> owners(WireType.Ref parent, WireTypes types) {
        return types.resolve(parent)
                .match(object -> List.of(parent), enumeration -> List.of(parent), NamedType.UnionType::variants);
    }
}
