package dev.nexus.sdk.internal.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The text of a YAML file exactly as it was saved, addressed by the parser's marks. */
final class SourceText {

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern COMMENT = Pattern.compile("(?<![^\\s\\h])#.*");

    private final String text;
    private final List<Integer> lineStarts = new ArrayList<>();

    SourceText(String text) {
        this.text = text;
        lineStarts.add(text.startsWith("\uFEFF") ? 1 : 0);
        LINE_BREAK.matcher(text).results().forEach(lineBreak -> lineStarts.add(lineBreak.end()));
    }

    static boolean keepsComments(String before, String after) {
        return new HashSet<>(comments(after)).containsAll(comments(before));
    }

    static List<String> comments(String text) {
        return COMMENT.matcher(text).results().map(MatchResult::group).toList();
    }

    /** Returns where a node's last character is. A block's own end is only where the next thing starts. */
    static Mark end(Node node) {
        if (node instanceof SequenceNode list && !isFlow(list)) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        if (node instanceof MappingNode mapping && !isFlow(mapping)) {
            return end(mapping.getValue().get(mapping.getValue().size() - 1).getValueNode());
        }
        return node.getEndMark();
    }

    static boolean isFlow(@Nullable Node node) {
        return node instanceof CollectionNode<?> collection
                && collection.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    }

    int offset(Mark mark) {
        return text.offsetByCodePoints(lineStarts.get(mark.getLine()), mark.getColumn());
    }

    /** Returns where the line ends, before its line break. */
    int endOf(int line) {
        Matcher lineBreak = LINE_BREAK.matcher(text);
        return lineBreak.find(lineStarts.get(line)) ? lineBreak.start() : text.length();
    }

    /** Returns nothing beyond the last line. */
    String line(int line) {
        return line < lineStarts.size() ? text.substring(lineStarts.get(line), endOf(line)) : "";
    }

    String between(int from, int to) {
        return text.substring(from, to);
    }

    /** The new text gets the file's line endings. */
    String replace(int from, int to, String replacement) {
        String ending =
                Stream.of("\r\n", "\n", "\r").filter(text::contains).findFirst().orElse("\n");
        return text.substring(0, from) + replacement.replace("\n", ending) + text.substring(to);
    }
}
