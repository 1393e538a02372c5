package dev.nexus.sdk.internal.project;

import java.util.List;
import java.util.stream.Stream;

/**
 * One kind of stored thing.
 *
 * @param where the file and line, or the option, that messages name
 */
public record Entity(String name, List<Field> fields, boolean timestamps, boolean softDelete, String where) {

    /** Returns the times that the store keeps, which follow the entity's own fields. */
    public List<Field> keptTimes() {
        return Stream.concat(
                        timestamps ? Stream.of(time("created_at", true), time("updated_at", true)) : Stream.empty(),
                        softDelete ? Stream.of(time("deleted_at", false)) : Stream.empty())
                .toList();
    }

    /** Returns everything that is stored but the id. */
    public List<Field> columns() {
        return Stream.concat(fields.stream(), keptTimes().stream()).toList();
    }

    /** Tells whether the two say the same, wherever they say it. */
    public boolean sameAs(Entity other) {
        return name.equals(other.name)
                && timestamps == other.timestamps
                && softDelete == other.softDelete
                && FieldSpecs.format(fields).equals(FieldSpecs.format(other.fields));
    }

    private Field time(String field, boolean required) {
        return new Field(field, FieldType.TIME, required, false, List.of(), where);
    }
}
