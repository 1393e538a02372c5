package dev.nexus.graphql.internal.engine;

import dev.nexus.graphql.internal.SchemaField;
import dev.nexus.graphql.internal.SchemaPlan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan as it ended up in a schema.
 *
 * @param declaredRoots the names that the application gives to root types, by their usual names
 * @param shared whether the application has definitions of its own there
 */
record JoinedSchema(SchemaPlan plan, Map<String, String> declaredRoots, boolean shared) {

    @Nullable
    SchemaField field(String type, String name) {
        String usual = declaredRoots.entrySet().stream()
                .filter(root -> root.getValue().equals(type))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(type);
        return plan.fieldsOf(usual).get(name);
    }

    boolean owns(String type, String name) {
        return !shared
                || field(type, name) != null
                || (name.equals("__typename") && plan.named().containsKey(type));
    }
}
