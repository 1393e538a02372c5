package dev.nexus.core.catalog;

import dev.nexus.core.types.WireType;
import java.util.Map;

/**
 * Five operations that together manage one kind of entity.
 *
 * @param name the last segment of its path, such as {@code blog-posts}; its live events are named after it
 * @param path where it is mounted, and where its socket is if it is live
 * @param idProperty the wire name of the entity's id
 * @param operations the id of the operation that serves each action
 */
public record CrudResource(
        String name,
        AppService service,
        String path,
        WireType.Ref entity,
        String idProperty,
        Map<Action, String> operations,
        boolean live) {

    /** What can be done with a resource. */
    public enum Action {
        LIST,
        GET,
        CREATE,
        UPDATE,
        DELETE;

        public boolean writes() {
            return this != LIST && this != GET;
        }
    }
}
