package dev.nexus.core.pipeline;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a caller sent, not yet checked. The pipeline may change the tree.
 *
 * @param arguments by wire name, in the form that Jackson reads; an omitted argument has no key
 * @param texts what a path, query or form had for each key
 * @param uploads files by argument name
 * @param parent for a computed field, the parent or the list of parents
 */
public record Input(
        ObjectNode arguments,
        Map<String, List<String>> texts,
        Map<String, ? extends List<?>> uploads,
        @Nullable Object parent) {

    public static Input of(ObjectNode arguments) {
        return new Input(arguments, Map.of(), Map.of(), null);
    }
}
