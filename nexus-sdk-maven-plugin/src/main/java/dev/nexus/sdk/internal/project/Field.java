package dev.nexus.sdk.internal.project;

import java.util.List;

/**
 * One value of an entity.
 *
 * @param values those of an enum, and none for any other type
 * @param where the file and line, or the option, that messages name
 */
public record Field(String name, FieldType type, boolean required, boolean unique, List<String> values, String where) {}
