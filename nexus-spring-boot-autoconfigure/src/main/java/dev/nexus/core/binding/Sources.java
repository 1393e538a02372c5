package dev.nexus.core.binding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Everything that one call's parameters are filled from. */
public interface Sources {

    /** Returns the named arguments, which binding changes. */
    ObjectNode arguments();

    List<?> uploads(String name);

    List<String> headers(String name);

    /** Returns the value for a supplied parameter of this type, if there is one. */
    @Nullable
    Object supply(Class<?> type);

    /** Returns a computed field's parent, or its list of parents. */
    @Nullable
    Object parent();
}
