package dev.nexus.sdk.maven;

import dev.nexus.sdk.internal.scaffold.EntityRequest;
import dev.nexus.sdk.internal.scaffold.EntityScaffold;
import dev.nexus.sdk.internal.scaffold.Output;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes an entity with its repository, migration, handlers and test, and lists it in nexus.yml. With no -Dentity, it
 * writes the entities that are listed there but missing.
 */
@Mojo(name = "add-entity", aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class AddEntityMojo extends ScaffoldMojo {

    /** The entity's name in PascalCase, such as BlogPost. */
    @Parameter(property = "entity")
    private @Nullable String entity;

    /**
     * Its fields as name:type, separated by spaces, each optionally with :required and :unique. The types are string,
     * text, int, float, bool, time, uuid, enum(a|b), json and []string.
     */
    @Parameter(property = "fields")
    private @Nullable String fields;

    /** Whether to keep createdAt and updatedAt. */
    @Parameter(property = "timestamps")
    private @Nullable String timestamps;

    /** Whether deleting hides a row instead of removing it. */
    @Parameter(property = "softDelete")
    private @Nullable String softDelete;

    /** Whether to overwrite the entity's Java files. A migration is never overwritten. */
    @Parameter(property = "force")
    private @Nullable String force;

    @Parameter(defaultValue = "${project.basedir}", readonly = true, required = true)
    private File basedir;

    @Override
    Output plan() throws IOException {
        return EntityScaffold.plan(basedir.toPath(), new EntityRequest(entity, fields, timestamps, softDelete, force));
    }

    @Override
    String advice(List<String> written) {
        if (!written.isEmpty()) {
            return "Run mvn sdk:dev to serve it, or mvn test.";
        }
        return entity == null
                ? "Every entity in nexus.yml has its code. To add one: -Dentity=Note -Dfields=\"title:string:required\""
                : "Nothing has changed.";
    }
}
