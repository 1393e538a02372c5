package dev.nexus.deploy.internal.file;

import dev.nexus.core.bytes.FileEncoding;
import dev.nexus.core.wiring.WiringProblems;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Node;

/** Parses a YAML file as editors save it, into nodes that know their lines. */
public final class YamlText {

    public static final int MAX_BYTES = 1 << 20;

    private static final String NOT_TEXT = "It is neither UTF-8 nor UTF-16 text.";
    private static final char UNREADABLE = '\uFFFD';
    private static final Pattern TRAILING = Pattern.compile("(?m)(?<![ \\t])[ \\t]++$");

    private YamlText() {}

    /** Returns null for an empty file, or after adding a problem. */
    public static @Nullable Node parse(Resource file, String name, WiringProblems problems) {
        return parse(file, name, UnaryOperator.identity(), problems);
    }

    /** The repair sees the decoded text before the parser does. */
    public static @Nullable Node parse(
            Resource file, String name, UnaryOperator<String> repair, WiringProblems problems) {
        try (InputStream in = file.getInputStream()) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                problems.add(name, "It is larger than 1 MB.", "Check that it is the right file.");
                return null;
            }
            LoaderOptions options = new LoaderOptions();
            options.setMergeOnCompose(true);
            Yaml yaml = new Yaml(options);
            String text = repair.apply(tidy(decode(bytes)));
            OptionalInt unreadable = unreadableLine(yaml, text);
            if (unreadable.isEmpty()) {
                return yaml.compose(new StringReader(text));
            }
            problems.add(name + ":" + unreadable.getAsInt(), NOT_TEXT, "Save the file as UTF-8.");
        } catch (CharacterCodingException e) {
            problems.add(name, NOT_TEXT, "Save it as UTF-8.");
        } catch (IOException e) {
            problems.add(name, "It cannot be read: " + e.getMessage() + ".", "Check the file and its permissions.");
        } catch (MarkedYAMLException e) {
            problems.add(
                    name
                            + (e.getProblemMark() == null
                                    ? ""
                                    : ":" + (e.getProblemMark().getLine() + 1)),
                    "It is not valid YAML: "
                            + Stream.of(e.getContext(), e.getProblem())
                                    .filter(Objects::nonNull)
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Indent with spaces, put a space after each colon, and quote a ${VAR} that stands inside [ ] or { }.");
        } catch (YAMLException e) {
            problems.add(name, "It is not valid YAML: " + e.getMessage() + ".", "Save it as plain UTF-8 text.");
        }
        return null;
    }

    private static String decode(byte[] bytes) throws CharacterCodingException {
        String text = new String(bytes, FileEncoding.of(bytes));
        if (text.indexOf('\0') >= 0) {
            throw new CharacterCodingException();
        }
        return text;
    }

    /** Text that was pasted from a web page has no-break spaces. */
    private static String tidy(String text) {
        String plain = text.replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ');
        return TRAILING.matcher(plain).replaceAll("");
    }

    /** Bytes of another code page do no harm in a comment. Returns the line of the first key or value that has some. */
    private static OptionalInt unreadableLine(Yaml yaml, String text) {
        return StreamSupport.stream(yaml.parse(new StringReader(text)).spliterator(), false)
                .filter(event ->
                        event instanceof ScalarEvent scalar && scalar.getValue().indexOf(UNREADABLE) >= 0)
                .mapToInt(event -> event.getStartMark().getLine() + 1)
                .findFirst();
    }
}
