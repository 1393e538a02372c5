package dev.nexus.sdk.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes one entity as YAML. */
final class EntityYaml {

    private static final Pattern NOT_TEXT = Pattern.compile("(?i)null|true|false|yes|no|on|off|y|n|\\[]string");

    private EntityYaml() {}

    /**
     * Returns the lines of a block mapping.
     *
     * @param comments what goes above each field, by its name; under "", what follows the entity's name
     */
    static List<String> block(Entity entity, Map<String, List<String>> comments) {
        List<String> lines = new ArrayList<>(List.of("name: " + scalar(entity.name())));
        lines.addAll(comments.getOrDefault("", List.of()));
        lines.add("fields:");
        for (Field field : entity.fields()) {
            comments.getOrDefault(field.name(), List.of()).forEach(comment -> lines.add("  " + comment));
            List<String> entries = entries(field);
            lines.add("  - " + entries.get(0));
            entries.stream().skip(1).forEach(entry -> lines.add("    " + entry));
        }
        lines.addAll(options(entity));
        return lines;
    }

    static String flow(Entity entity) {
        return "{name: %s, fields: [%s], %s}"
                .formatted(
                        scalar(entity.name()),
                        entity.fields().stream()
                                .map(field -> "{" + String.join(", ", entries(field)) + "}")
                                .collect(Collectors.joining(", ")),
                        String.join(", ", options(entity)));
    }

    private static List<String> options(Entity entity) {
        return List.of("timestamps: " + entity.timestamps(), "soft_delete: " + entity.softDelete());
    }

    private static List<String> entries(Field field) {
        List<String> entries = new ArrayList<>(
                List.of("name: " + scalar(field.name()), "type: " + scalar(Choices.word(field.type()))));
        if (!field.values().isEmpty()) {
            entries.add(field.values().stream()
                    .map(EntityYaml::scalar)
                    .collect(Collectors.joining(", ", "enum_values: [", "]")));
        }
        if (field.required()) {
            entries.add("required: true");
        }
        if (field.unique()) {
            entries.add("unique: true");
        }
        return entries;
    }

    private static String scalar(String word) {
        return NOT_TEXT.matcher(word).matches() ? '"' + word + '"' : word;
    }
}
