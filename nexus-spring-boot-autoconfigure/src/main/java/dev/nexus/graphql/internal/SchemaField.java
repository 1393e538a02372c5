package dev.nexus.graphql.internal;

import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.Documentation;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of an output type.
 *
 * @param view gives the field's value: from the parent if there is no operation, and else from the operation's result
 * @param operation the handler behind a root field or a computed field
 */
public record SchemaField(
        TypeUse use,
        Documentation documentation,
        Accessor view,
        @Nullable Operation operation) {

    static final SchemaField EMPTY = new SchemaField(
            new TypeUse(Scalar.BOOLEAN, true),
            new Documentation("Always null. GraphQL allows no type without fields.", null),
            parent -> null,
            null);

    static SchemaField of(Property property) {
        return new SchemaField(property.use(), property.documentation(), property.accessor(), null);
    }

    static SchemaField of(NamedType.Tag tag) {
        return new SchemaField(new TypeUse(Scalar.STRING, false), Documentation.NONE, parent -> tag.value(), null);
    }

    /** Makes a handler's field. A stream is a list, except in a subscription, where the field is one event. */
    static SchemaField of(Operation operation, boolean subscription) {
        Described value = operation.result().value();
        if (value == null) {
            value = new Described(new TypeUse(Scalar.BOOLEAN, true), Accessor.IDENTITY);
        } else if (isBatched(operation)) {
            value = value.orNull();
        } else if (operation.result().isStream() && !subscription) {
            value = value.inList();
        }
        return new SchemaField(value.use(), operation.documentationWithErrors(), value.view(), operation);
    }

    public boolean isBatched() {
        return operation != null && isBatched(operation);
    }

    private static boolean isBatched(Operation operation) {
        Slot.Parent parent = operation.signature().parent();
        return parent != null && parent.batched();
    }

    public List<Property> arguments() {
        return operation == null ? List.of() : operation.signature().arguments();
    }
}
