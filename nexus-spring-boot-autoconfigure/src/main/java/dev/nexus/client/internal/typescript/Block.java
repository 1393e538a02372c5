package dev.nexus.client.internal.typescript;

import java.util.ArrayList;
import java.util.List;

/** Writes an object type, one member to a line. */
final class Block {

    private final List<String> members = new ArrayList<>();

    Block add(String key, String type) {
        return add(Doc.NONE, key, false, type);
    }

    Block add(Doc doc, String key, String type) {
        return add(doc, key, false, type);
    }

    Block add(Doc doc, String key, boolean optional, String type) {
        members.add(doc.text() + Spelling.key(key) + (optional ? "?: " : ": ") + type + ";");
        return this;
    }

    /** Adds an index signature, which admits every key of a type. */
    Block index(String keyType, String type) {
        members.add("[key: " + keyType + "]: " + type + ";");
        return this;
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    String text() {
        return isEmpty() ? "{}" : "{\n" + indented(String.join("\n", members)) + "\n}";
    }

    /** Keeps a block of one line, such as {@code { id: number }}, on that line. */
    String compact() {
        String line = String.join(" ", members);
        return isEmpty() || line.length() > 60 || line.contains("\n")
                ? text()
                : "{ " + line.substring(0, line.length() - 1) + " }";
    }

    static String indented(String lines) {
        return "  " + lines.replace("\n", "\n  ");
    }
}
