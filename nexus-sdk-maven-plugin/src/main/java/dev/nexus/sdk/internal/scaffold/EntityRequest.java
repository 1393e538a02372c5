package dev.nexus.sdk.internal.scaffold;

import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.sdk.internal.project.Choices;
import dev.nexus.sdk.internal.project.Entity;
import dev.nexus.sdk.internal.project.EntityRules;
import dev.nexus.sdk.internal.project.FieldSpecs;
import dev.nexus.sdk.internal.project.Names;
import dev.nexus.sdk.internal.project.Project;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options of {@code sdk:add-entity} as they were typed. One that was left out is null. */
public record EntityRequest(
        @Nullable String entity,
        @Nullable String fields,
        @Nullable String timestamps,
        @Nullable String softDelete,
        @Nullable String force) {

    /** Returns the entity that is asked for. What the options leave out comes from the file, if it is listed there. */
    Optional<Entity> toEntity(Project project, WiringProblems problems) {
        if (entity == null) {
            if (fields != null || timestamps != null || softDelete != null) {
                problems.add(
                        "-Dentity",
                        "It is missing, though other options describe an entity.",
                        "Name it, as in -Dentity=BlogPost.");
            }
            return Optional.empty();
        }
        String name = Names.trim(entity);
        Entity listed = project.entity(name).orElseGet(() -> new Entity(name, List.of(), false, false, "-Dentity"));
        Entity asked = new Entity(
                name,
                fields == null ? listed.fields() : FieldSpecs.parse(fields, "-Dfields", problems),
                timestamps == null ? listed.timestamps() : Choices.flag(timestamps, "-Dtimestamps", problems),
                softDelete == null ? listed.softDelete() : Choices.flag(softDelete, "-DsoftDelete", problems),
                "-Dentity");
        boolean isListed = project.entity(name).isPresent();
        if (!isListed || !listed.sameAs(asked)) {
            new EntityRules(project.database(), problems).check(asked);
        }
        if (!listed.name().equals(name)) {
            problems.add(
                    "-Dentity",
                    Names.quote(name) + " differs only in letter case from " + listed.name() + " at " + listed.where()
                            + ".",
                    "Use that spelling, or another name.");
        } else if (isListed && !listed.sameAs(asked) && !forced(problems)) {
            problems.add(
                    "-Dentity",
                    name + " is already at " + listed.where() + ", with other fields or options.",
                    "Add -Dforce to replace it.");
        }
        return Optional.of(asked);
    }

    boolean forced(WiringProblems problems) {
        return Choices.flag(force, "-Dforce", problems);
    }
}
