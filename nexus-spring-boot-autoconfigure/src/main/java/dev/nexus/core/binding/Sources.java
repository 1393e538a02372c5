package dev.nexus.core.binding;

import dev.nexus.Call;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import tools.jackson.databind.node.ObjectNode;

/** Everything that one call's parameters are filled from. */
public interface Sources {

    /** Returns the named arguments, which binding changes. */
    ObjectNode arguments();

    List<?> uploads(String name);

    /** Returns the text that a path, query or form had for each key, before it became one of the arguments. */
    Map<String, List<String>> texts();

    HttpHeaders headers();

    /** Tells whether another module calls, which spells values as their wire types say. */
    boolean isFromModule();

    Call call();

    /** Returns the value for a supplied parameter of this type, if there is one. */
    @Nullable
    Object supply(Class<?> type);

    /** Returns a computed field's parent, or its list of parents. */
    @Nullable
    Object parent();
}
