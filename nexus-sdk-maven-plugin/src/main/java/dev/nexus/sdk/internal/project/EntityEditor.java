package dev.nexus.sdk.internal.project;

import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.yaml.snakeyaml.nodes.Node;

/** Puts an entity into the text of a project file, in the style of the list that is there, and touches nothing else. */
final class EntityEditor {

    private final SourceText text;
    private final Node root;
    private final Setting list;

    EntityEditor(SourceText text, Setting root) {
        this.text = text;
        this.root = Objects.requireNonNull(root.node());
        this.list = root.child("entities");
    }

    /** Replaces the entity at this place in the list, or appends if that is the list's size. */
    String put(int place, Entity entity) {
        List<Setting> items = list.items();
        if (items.isEmpty()) {
            return SourceText.isFlow(root) ? startInFlow(entity) : start(entity);
        }
        boolean appending = place == items.size();
        Setting item = items.get(appending ? place - 1 : place);
        Node node = Objects.requireNonNull(item.node());
        int from = text.offset(node.getStartMark());
        if (SourceText.isFlow(list.node())) {
            int to = text.offset(node.getEndMark());
            return text.replace(appending ? to : from, to, (appending ? ", " : "") + EntityYaml.flow(entity));
        }
        int lastLine = SourceText.end(node).getLine();
        if (appending) {
            int dash = Objects.requireNonNull(list.node()).getStartMark().getColumn();
            int end = text.endOf(withItsComments(lastLine, dash));
            return text.replace(end, end, item(entity, dash));
        }
        int to = text.endOf(lastLine);
        return text.replace(
                from,
                to,
                indented(
                        EntityYaml.block(entity, comments(item, entity, from, to)),
                        node.getStartMark().getColumn()));
    }

    private String start(Entity entity) {
        int indent = root.getStartMark().getColumn();
        Node empty = list.node();
        if (empty == null) {
            int end = text.endOf(withItsComments(SourceText.end(root).getLine(), indent));
            return text.replace(end, end, "\n" + " ".repeat(indent) + "entities:" + item(entity, indent + 2));
        }
        int from = text.offset(empty.getStartMark());
        while (text.between(from - 1, from).equals(" ")) {
            from--;
        }
        int end = text.endOf(empty.getEndMark().getLine());
        return text.replace(from, end, text.between(text.offset(empty.getEndMark()), end) + item(entity, indent + 2));
    }

    private String startInFlow(Entity entity) {
        String items = "[" + EntityYaml.flow(entity) + "]";
        Node empty = list.node();
        if (empty != null) {
            return text.replace(text.offset(empty.getStartMark()), text.offset(empty.getEndMark()), " " + items);
        }
        int inside = text.offset(root.getStartMark()) + 1;
        return text.replace(inside, inside, "entities: " + items + ", ");
    }

    /** Comments that follow a line and are indented beyond this column belong to it. */
    private int withItsComments(int line, int column) {
        int last = line;
        while (text.line(last + 1).matches("\\h{" + (column + 1) + ",}#.*")) {
            last++;
        }
        return last;
    }

    /** A comment stays with the field that it stands above or beside, or with the entity if that field goes. */
    private Map<String, List<String>> comments(Setting old, Entity entity, int from, int to) {
        Map<String, List<String>> comments = new HashMap<>();
        BiConsumer<String, String> keep = (owner, lines) ->
                comments.computeIfAbsent(owner, none -> new ArrayList<>()).addAll(SourceText.comments(lines));
        int position = Math.max(
                from,
                text.endOf(Objects.requireNonNull(old.node()).getStartMark().getLine()));
        keep.accept("", text.between(from, position));
        for (Setting field : old.child("fields").items()) {
            String name = field.child("name").raw(new WiringProblems());
            int end = Math.max(
                    position,
                    text.endOf(
                            SourceText.end(Objects.requireNonNull(field.node())).getLine()));
            keep.accept(
                    entity.fields().stream()
                            .map(Field::name)
                            .filter(kept -> kept.equals(name))
                            .findFirst()
                            .orElse(""),
                    text.between(position, end));
            position = end;
        }
        keep.accept("", text.between(position, Math.max(position, to)));
        return comments;
    }

    private static String item(Entity entity, int dash) {
        return "\n" + " ".repeat(dash) + "- " + indented(EntityYaml.block(entity, Map.of()), dash + 2);
    }

    private static String indented(List<String> lines, int column) {
        return String.join("\n" + " ".repeat(column), lines);
    }
}
