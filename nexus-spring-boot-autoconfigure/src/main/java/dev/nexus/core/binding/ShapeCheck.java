package dev.nexus.core.binding;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.math.BigDecimal;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Checks JSON against its wire type in one pass, fills in defaults, and takes out what is at fault so that the rest can
 * still be read and validated.
 */
final class ShapeCheck {

    private final Variants variants;
    private final Expectations expectations;
    private final TextInput text;
    private final boolean ignoreCase;

    ShapeCheck(Variants variants, Expectations expectations, TextInput text, boolean ignoreCase) {
        this.variants = variants;
        this.expectations = expectations;
        this.text = text;
        this.ignoreCase = ignoreCase;
    }

    void properties(List<Property> properties, ObjectNode object, WirePath path, Faults faults) {
        for (Property property : properties) {
            useOwnName(property, object);
            JsonNode value = object.get(property.name());
            if (value == null && property.defaultValue() != null) {
                value = text.defaultValue(
                        property.defaultValue(), property.use().type());
                object.set(property.name(), value);
            }
            if (value == null) {
                if (property.presence() == Presence.ALWAYS) {
                    faults.unreadable(path.key(property.name()), "is required");
                }
            } else if (!value(property.use(), value, path.key(property.name()), faults)) {
                object.remove(property.name());
            }
        }
    }

    /** Leaves one spelling of a key, so that an alias can neither dodge the checks nor override a path variable. */
    void useOwnName(Property property, ObjectNode object) {
        if (!ignoreCase && property.aliases().isEmpty()) {
            return;
        }
        List<String> others = object.propertyNames().stream()
                .filter(key -> !key.equals(property.name()))
                .filter(key -> property.aliases().contains(key) || (ignoreCase && spells(property, key)))
                .toList();
        for (String key : others) {
            object.putIfAbsent(property.name(), object.remove(key));
        }
    }

    private static boolean spells(Property property, String key) {
        return key.equalsIgnoreCase(property.name())
                || property.aliases().stream().anyMatch(key::equalsIgnoreCase);
    }

    /** Tells whether the value can stay. */
    boolean value(TypeUse use, JsonNode value, WirePath path, Faults faults) {
        if (value.isNull()) {
            if (!use.nullable()) {
                faults.unreadable(path, "must not be null");
            }
            return use.nullable();
        }
        // A POJO is what the application's converter has made of a text.
        if (value.isPojo() || faults.isFull()) {
            return true;
        }
        if (!use.numbers().isEmpty()
                && !(ScalarShapes.isNumber(value)
                        && use.numbers().stream().anyMatch(number -> number.compareTo(value.decimalValue()) == 0))) {
            faults.unreadable(
                    path,
                    Expectations.oneOf(use.numbers().stream()
                            .map(BigDecimal::toPlainString)
                            .toList()));
            return false;
        }
        if (fits(use.type(), value, path, faults)) {
            return true;
        }
        faults.unreadable(path, expectations.of(use.type()));
        return false;
    }

    private boolean fits(WireType type, JsonNode value, WirePath path, Faults faults) {
        return switch (type.kind()) {
            case SCALAR -> ScalarShapes.fits((Scalar) type, value);
            case LIST -> fitsList((WireType.ListOf) type, value, path, faults);
            case MAP -> fitsMap((WireType.MapOf) type, value, path, faults);
            case REF -> fitsNamed(type, value, path, faults);
        };
    }

    private boolean fitsList(WireType.ListOf list, JsonNode value, WirePath path, Faults faults) {
        if (value instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                if (!value(list.element(), array.get(i), path.element(i), faults)) {
                    array.setNull(i);
                }
            }
        }
        return value.isArray();
    }

    private boolean fitsMap(WireType.MapOf map, JsonNode value, WirePath path, Faults faults) {
        value.properties().removeIf(entry -> !value(map.value(), entry.getValue(), path.key(entry.getKey()), faults));
        return value.isObject();
    }

    private boolean fitsNamed(WireType type, JsonNode value, WirePath path, Faults faults) {
        if (variants.of(type).isEmpty()) {
            return value.isString() && !value.stringValue().isBlank();
        }
        NamedType.ObjectType shape = variants.ofJson(type, value);
        if (shape != null && value instanceof ObjectNode object) {
            String wrapper = Variants.wrapperKey(shape);
            if (wrapper == null) {
                properties(shape.properties(), object, path, faults);
            } else if (object.get(wrapper) instanceof ObjectNode wrapped) {
                properties(shape.properties(), wrapped, path.key(wrapper), faults);
            }
        }
        return value.isObject();
    }
}
