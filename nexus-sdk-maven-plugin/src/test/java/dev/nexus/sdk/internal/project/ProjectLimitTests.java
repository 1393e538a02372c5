package dev.nexus.sdk.internal.project;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.core.wiring.WiringProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectLimitTests {

    private static final String TITLE = "{name: title, type: string}";

    @TempDir
    Path folder;

    static Stream<Arguments> limits() {
        return Stream.of(
                limit("file", 1 << 20, "larger than 1 MB", ProjectLimitTests::padded),
                limit(
                        "fields",
                        100,
                        "1 to 100",
                        count -> project(
                                "Note",
                                IntStream.range(0, count)
                                        .mapToObj("{name: f%d, type: string}"::formatted)
                                        .collect(Collectors.joining(", ")))),
                limit("entity name", 50, "at most 50", size -> project("N" + "a".repeat(size - 1), TITLE)),
                limit(
                        "field name",
                        50,
                        "at most 50",
                        size -> project("Note", TITLE.replace("title", "f".repeat(size)))),
                limit(
                        "enum value",
                        50,
                        "50",
                        size -> project("Note", "{name: state, type: enum, enum_values: [" + "v".repeat(size) + "]}")));
    }

    private static Arguments limit(String name, int value, String refusal, IntFunction<String> file) {
        return Arguments.of(Named.of(name, file), value, refusal);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("limits")
    void holdsFromBothSides(IntFunction<String> file, int value, String refusal) {
        assertThatNoException().isThrownBy(() -> read(file.apply(value)));
        assertThatThrownBy(() -> read(file.apply(value + 1))).hasMessageContaining(refusal);
    }

    private void read(String text) throws IOException {
        Files.writeString(folder.resolve("nexus.yml"), text);
        WiringProblems problems = new WiringProblems();
        ProjectFile.in(folder, problems);
        problems.throwIfAny();
    }

    private static String project(String entity, String fields) {
        return """
                project: blog
                module: com.example.blog
                entities:
                  - name: %s
                    fields: [%s]
                """.formatted(entity, fields);
    }

    private static String padded(int size) {
        String content = project("Note", TITLE);
        String comments = ("#".repeat(127) + "\n").repeat(size / 128);
        return comments.substring(comments.length() + content.length() - size) + content;
    }
}
