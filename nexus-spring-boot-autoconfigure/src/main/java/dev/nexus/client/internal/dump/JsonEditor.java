package dev.nexus.client.internal.dump;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes one change to a JSON text in the text's own style, and leaves every other character alone. */
final class JsonEditor {

    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final String text;
    private final String lineBreak;
    private final String step;
    private final boolean oneLine;

    JsonEditor(String text, SourceValue root) {
        this.text = text;
        this.lineBreak = lineBreakOf(text);
        this.oneLine = !root.children().isEmpty() && !spansLines(root);
        String first =
                root.children().isEmpty() ? "" : indentAt(root.children().get(0).nameStart());
        this.step = first.isEmpty() ? "  " : first;
    }

    static String lineBreakOf(String text) {
        Matcher found = LINE_BREAK.matcher(text);
        return found.find() ? found.group() : "\n";
    }

    String replace(SourceValue old, String string) {
        return text.substring(0, old.start()) + quoted(string) + text.substring(old.end());
    }

    /** Adds a last member, whose value is a list of strings or a map of such values. */
    String append(SourceValue object, String name, Object value) {
        List<SourceValue> members = object.children();
        int closer = object.end() - 1;
        int contentEnd = text.substring(0, closer).stripTrailing().length();
        boolean inline = !spansLines(object) && (oneLine || !members.isEmpty());
        String outer = indentAt(object.nameStart());
        String indent = outer + step;
        StringBuilder edited = new StringBuilder(text);
        SourceValue last = members.isEmpty() ? null : members.get(members.size() - 1);
        if (last != null && lineStart(last.nameStart()) > object.start()) {
            indent = indentAt(last.nameStart());
        }
        String member = quoted(name) + ": " + render(value, indent, inline) + (object.trailingComma() ? "," : "");
        Matcher lineEnd = LINE_BREAK.matcher(text).region(contentEnd, closer);
        if (inline) {
            edited.insert(contentEnd, last == null ? member : " " + member);
        } else if (lineEnd.find()) {
            edited.insert(lineEnd.start(), lineBreak + indent + member);
        } else {
            edited.insert(contentEnd, lineBreak + indent + member + lineBreak + outer);
        }
        if (last != null && !object.trailingComma()) {
            edited.insert(last.end(), ',');
        }
        return edited.toString();
    }

    private String render(Object value, String indent, boolean inline) {
        if (value instanceof Map<?, ?> members) {
            String before = inline ? " " : lineBreak + indent + step;
            return members.entrySet().stream()
                    .map(member ->
                            before + quoted(member.getKey()) + ": " + render(member.getValue(), indent + step, inline))
                    .collect(Collectors.joining(",", "{", (inline ? " " : lineBreak + indent) + "}"));
        }
        return ((List<?>) value).stream().map(JsonEditor::quoted).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Gives ASCII, which fits into a file of any encoding. */
    private static String quoted(Object string) {
        StringBuilder quoted = new StringBuilder("\"");
        string.toString().chars().forEach(next -> {
            if (next < ' ' || next > '~') {
                quoted.append("\\u%04x".formatted(next));
            } else {
                quoted.append(next == '"' || next == '\\' ? "\\" : "").append((char) next);
            }
        });
        return quoted.append('"').toString();
    }

    private boolean spansLines(SourceValue node) {
        return lineStart(node.end() - 1) > node.start();
    }

    private int lineStart(int offset) {
        return Math.max(text.lastIndexOf('\n', offset), text.lastIndexOf('\r', offset)) + 1;
    }

    private String indentAt(int offset) {
        String line = text.substring(lineStart(offset), offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
