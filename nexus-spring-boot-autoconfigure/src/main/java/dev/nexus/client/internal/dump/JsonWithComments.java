package dev.nexus.client.internal.dump;

import dev.nexus.client.internal.dump.SourceValue.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON as TypeScript's configuration files have it: with comments, trailing commas and any Unicode blank.
 * Jackson refuses the last, and does not tell where a trailing comma is.
 */
final class JsonWithComments {

    private static final int MAX_DEPTH = 100;
    private static final Pattern LITERAL = Pattern.compile("true|false|null|-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("u(\\p{XDigit}{4})");

    private final TextFile file;
    private final String text;
    private int at;

    private JsonWithComments(TextFile file) {
        this.file = file;
        this.text = file.text();
    }

    /** Returns the top-level object, or null if the file has nothing but comments. */
    static @Nullable SourceValue parse(TextFile file) {
        return new JsonWithComments(file).document();
    }

    static DumpException problem(TextFile file, int offset, String what) {
        int line = file.text().substring(0, offset).split("\r\n|\r|\n", -1).length;
        return new DumpException("%s, line %d: %s.".formatted(file.path(), line, what));
    }

    private @Nullable SourceValue document() {
        if (text.indexOf(0) >= 0) {
            throw problem(file, text.indexOf(0), "the text is not UTF-8, nor UTF-16 with a byte-order mark");
        }
        skipBlanks();
        if (at == text.length()) {
            return null;
        }
        if (!sees("{")) {
            throw expected("'{'");
        }
        SourceValue root = value("", at, 0);
        skipBlanks();
        if (at < text.length()) {
            throw expected("the end of the file");
        }
        return root;
    }

    private SourceValue value(String name, int nameStart, int depth) {
        int start = at;
        if (sees("{") || sees("[")) {
            return container(name, nameStart, depth);
        }
        if (sees("\"")) {
            String string = string();
            return new SourceValue(Kind.STRING, name, nameStart, start, at, string, List.of(), false);
        }
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        if (!literal.lookingAt()) {
            throw expected("a value");
        }
        Kind kind = sees("null") ? Kind.NULL : Kind.OTHER;
        at = literal.end();
        return new SourceValue(kind, name, nameStart, start, at, "", List.of(), false);
    }

    private SourceValue container(String name, int nameStart, int depth) {
        if (depth == MAX_DEPTH) {
            throw problem(file, at, "values are nested more than " + MAX_DEPTH + " deep");
        }
        boolean object = sees("{");
        String closer = object ? "}" : "]";
        int start = at++;
        List<SourceValue> children = new ArrayList<>();
        boolean comma = false;
        while (!takes(closer)) {
            if (!children.isEmpty() && !comma) {
                throw expected("',' or '" + closer + "'");
            }
            children.add(object ? member(depth + 1) : value("", at, depth + 1));
            comma = takes(",");
        }
        return new SourceValue(object ? Kind.OBJECT : Kind.ARRAY, name, nameStart, start, at, "", children, comma);
    }

    private SourceValue member(int depth) {
        if (!sees("\"")) {
            throw expected("a name in double quotes");
        }
        int nameStart = at;
        String name = string();
        if (!takes(":")) {
            throw expected("':'");
        }
        skipBlanks();
        return value(name, nameStart, depth);
    }

    private String string() {
        int start = at++;
        StringBuilder contents = new StringBuilder();
        while (at < text.length() && !atLineBreak()) {
            char next = text.charAt(at++);
            if (next == '"') {
                return contents.toString();
            }
            contents.append(next == '\\' && at < text.length() ? escaped() : next);
        }
        throw problem(file, start, "a string is not closed");
    }

    private char escaped() {
        Matcher unicode = UNICODE_ESCAPE.matcher(text).region(at, text.length());
        if (unicode.lookingAt()) {
            at = unicode.end();
            return (char) Integer.parseInt(unicode.group(1), 16);
        }
        char letter = text.charAt(at++);
        int control = "bfnrt".indexOf(letter);
        return control < 0 ? letter : "\b\f\n\r\t".charAt(control);
    }

    private void skipBlanks() {
        while (at < text.length()) {
            if (sees("//")) {
                while (at < text.length() && !atLineBreak()) {
                    at++;
                }
            } else if (sees("/*")) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw problem(file, at, "a comment is not closed");
                }
                at = end + 2;
            } else if (isBlank(text.charAt(at))) {
                at++;
            } else {
                return;
            }
        }
    }

    private static boolean isBlank(char next) {
        return Character.isWhitespace(next) || Character.isSpaceChar(next) || next == 0xFEFF || next == 0x200B;
    }

    private boolean atLineBreak() {
        return sees("\n") || sees("\r");
    }

    private boolean sees(String token) {
        return text.startsWith(token, at);
    }

    private boolean takes(String token) {
        skipBlanks();
        boolean there = sees(token);
        at += there ? token.length() : 0;
        return there;
    }

    private DumpException expected(String what) {
        String found = "the end of the file";
        if (at < text.length()) {
            char next = text.charAt(at);
            found = next > ' ' && next <= '~' ? "'" + next + "'" : "U+%04X".formatted(text.codePointAt(at));
        }
        return problem(file, at, "expected " + what + " but found " + found);
    }
}
