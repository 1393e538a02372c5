package dev.nexus.core.catalog;

import dev.nexus.Call;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JavaType;

/** How one parameter of a handler is filled. */
public sealed interface Slot {

    /** From the argument of one name. */
    record Named(Property argument, JavaType type) implements Slot {}

    /** From a request header, whose name is the property's. */
    record Header(Property header, JavaType type) implements Slot {}

    /**
     * From many arguments, one per property.
     *
     * @param filledBy for each property that a named parameter fills as well, the name of that argument
     * @param withheld the properties that are no arguments, and that a caller cannot set
     */
    record Flattened(NamedType.ObjectType object, JavaType type, Map<String, String> filledBy, List<Property> withheld)
            implements Slot {}

    /** With a {@code MergePatch} of these properties of an object, which are arguments. */
    record Patch(NamedType.ObjectType object, JavaType type, List<Property> properties) implements Slot {}

    /** From the uploaded files of one name. */
    record Upload(Property argument, boolean many, boolean wrapped) implements Slot {}

    /**
     * By Nexus, as for {@link Call}.
     *
     * @param wrapped whether the parameter is an {@code Optional}
     * @param optional whether the handler can do without it
     */
    record Supplied(Class<?> type, boolean wrapped, boolean optional) implements Slot {}

    /**
     * With the object that a computed field belongs to.
     *
     * @param type an object or a union
     * @param batched whether the handler takes a {@code List} of parents and gives a {@code Map} from each to its value
     */
    record Parent(WireType.Ref type, Class<?> javaClass, boolean batched) implements Slot {}
}
