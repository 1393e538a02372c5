package dev.nexus.deploy.internal.file;

import dev.nexus.core.wiring.Nearest;
import dev.nexus.core.wiring.WiringProblems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** One place in the file, which may be absent, and the Spring property that overrides it. */
public final class Setting {

    private final String file;
    private final String property;
    private final @Nullable Node node;
    private final int line;

    public Setting(String file, String property, @Nullable Node node, int line) {
        this.file = file;
        this.property = property;
        this.node = node;
        this.line = line;
    }

    /** Letter case does not count, and neither does the choice of {@code -} or {@code _}. */
    static String normal(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String property() {
        return property;
    }

    public String where() {
        return file + ":" + line;
    }

    /** Returns the key as messages give it. */
    String key() {
        return property.substring(property.indexOf('.') + 1);
    }

    public @Nullable Node node() {
        return node;
    }

    boolean isWritten() {
        return node != null;
    }

    public boolean isBlank() {
        return node == null || node.getTag().equals(Tag.NULL);
    }

    public Setting child(String name) {
        Setting written = children(new WiringProblems()).get(name);
        return written != null ? written : new Setting(file, property + "." + name, null, line);
    }

    /** Returns the entries of a mapping by their normal names. */
    Map<String, Setting> children(WiringProblems problems) {
        Map<String, Setting> children = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String name = entry.getKeyNode() instanceof ScalarNode key ? normal(key.getValue()) : "?";
                Setting child =
                        new Setting(file, property + "." + name, entry.getValueNode(), lineOf(entry.getKeyNode()));
                Setting first = children.putIfAbsent(name, child);
                if (first != null) {
                    problems.add(
                            child.where(),
                            "'%s' is already on line %d.".formatted(name, first.line),
                            "Keep one of them.");
                }
            }
        } else if (!isBlank()) {
            problems.add(
                    where(),
                    "There must be keys with values here.",
                    "Write each as 'key: value' on a line of its own, indented with spaces.");
        }
        return children;
    }

    public void allowOnly(List<String> keys, WiringProblems problems) {
        children(problems).forEach((name, child) -> {
            if (keys.stream().map(Setting::normal).noneMatch(name::equals)) {
                problems.add(child.where(), "'" + name + "' is not a key here.", Nearest.remedy(name, keys));
            }
        });
    }

    /** Returns the items of a list, or else this alone. */
    public List<Setting> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new Setting(file, property, item, lineOf(item)))
                    .toList();
        }
        return isBlank() ? List.of() : List.of(this);
    }

    /** Returns the text as it is written, or null. */
    public @Nullable String raw(WiringProblems problems) {
        if (!isBlank() && !(node instanceof ScalarNode)) {
            problems.add(where(), key() + " must be a single value.", "Write it after the colon.");
        }
        return !isBlank() && node instanceof ScalarNode scalar ? scalar.getValue() : null;
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
