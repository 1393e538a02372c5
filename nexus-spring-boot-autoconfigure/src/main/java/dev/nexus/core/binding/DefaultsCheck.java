package dev.nexus.core.binding;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CatalogCheck;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Finds an {@code @Arg(defaultValue)} that is not a value of its type, which would fail every call that relies on it.
 */
public final class DefaultsCheck implements CatalogCheck {

    private final JsonMapper mapper;

    public DefaultsCheck(JsonMapper mapper) {
        this.mapper = mapper;
    }

    @Override
    public void check(Catalog catalog, WiringProblems problems) {
        Conversions conversions = new Conversions(mapper, catalog.types());
        for (Operation operation : catalog.operations()) {
            for (Slot.Sent slot : operation.signature().slots(Slot.Sent.class)) {
                Property property = slot.property();
                if (property != null && !slot.binding().converted()) {
                    check(
                            conversions,
                            property,
                            slot.type(),
                            slot.binding().declaration(),
                            operation.where(),
                            problems);
                }
            }
        }
        for (NamedType type : catalog.types().all(Direction.INPUT)) {
            if (type instanceof NamedType.ObjectType object) {
                object.properties()
                        .forEach(property -> check(
                                conversions,
                                property,
                                fieldType(object, property),
                                Declaration.NOT_NULL,
                                object.javaClass().getName(),
                                problems));
            }
        }
    }

    /** A scalar's format may be set on its property, so only an enum can be read apart from its holder. */
    private @Nullable JavaType fieldType(NamedType.ObjectType object, Property property) {
        Field field = ReflectionUtils.findField(
                object.javaClass(), property.javaPath().get(0));
        return field != null && field.getType().isEnum() ? mapper.constructType(field.getType()) : null;
    }

    private static void check(
            Conversions conversions,
            Property property,
            @Nullable JavaType type,
            Declaration declaration,
            String where,
            WiringProblems problems) {
        if (property.defaultValue() == null) {
            return;
        }
        Faults faults = new Faults();
        WirePath path = WirePath.ROOT.key(property.name());
        JsonNode value = conversions
                .text()
                .defaultValue(property.defaultValue(), property.use().type());
        if (conversions.shapes().value(property.use(), value, path, faults) && type != null) {
            conversions.reader(type, property.use().type(), declaration).read(value, path, faults);
        }
        if (!faults.isEmpty()) {
            problems.add(
                    where,
                    "The default value '%s' does not fit: %s.".formatted(property.defaultValue(), faults.summary()),
                    "Correct the defaultValue in its annotation.");
        }
    }
}
