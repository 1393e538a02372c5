package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathMappingTests {

    private static final String COMMENTED = """
            // café
            {
            \t"compilerOptions": {
            \t\t"strict": true /* } */ // really
            \t},
            \t"include": ["src/**/*"],
            }
            """;
    private static final String COMMENTED_AND_MAPPED = """
            // café
            {
            \t"compilerOptions": {
            \t\t"strict": true, /* } */ // really
            \t\t"paths": {
            \t\t\t"/c/*": ["./src/sdk/*"]
            \t\t}
            \t},
            \t"include": ["src/**/*"],
            }
            """;

    @TempDir
    Path web;

    @ParameterizedTest
    @CsvSource({"UTF-8,false,LF", "UTF-8,true,CRLF", "UTF-16LE,true,CRLF", "UTF-16BE,true,LF", "windows-1252,false,CR"})
    void everyOtherByteStays(Charset charset, boolean mark, String ending) throws IOException {
        UnaryOperator<String> saved = text -> (mark ? "\uFEFF" : "")
                + text.replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
        Path file =
                Files.write(web.resolve("tsconfig.json"), saved.apply(COMMENTED).getBytes(charset));

        merge(file).write();

        assertThat(file).hasBinaryContent(saved.apply(COMMENTED_AND_MAPPED).getBytes(charset));
        assertThat(merge(file)).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"files": []}                                          | {"files": [], "compilerOptions": { "paths": { "/c/*": ["./src/sdk/*"] } }}
            {"compilerOptions": {"paths": {}}}                     | {"compilerOptions": {"paths": {"/c/*": ["./src/sdk/*"]}}}
            {"compilerOptions": {"paths": {"a": ["./a"],}}}        | {"compilerOptions": {"paths": {"a": ["./a"], "/c/*": ["./src/sdk/*"],}}}
            {"compilerOptions": {"paths": {"/c/*": ["old/*","b"]}}} | {"compilerOptions": {"paths": {"/c/*": ["./src/sdk/*","b"]}}}
            {"compilerOptions": {"baseUrl": "src"}}                | {"compilerOptions": {"baseUrl": "src", "paths": { "/c/*": ["./sdk/*"] }}}
            {"extends": "@not/installed"}                          | {"extends": "@not/installed", "compilerOptions": { "paths": { "/c/*": ["./src/sdk/*"] } }}
            """)
    void mappingJoinsWhatIsThere(String before, String after) throws IOException {
        assertThat(merge(write("tsconfig.json", before)).text()).isEqualTo(after);
    }

    @Test
    void fileWithOnlyACommentGetsAnObjectAndNoBaseUrl() throws IOException {
        assertThat(merge(write("jsconfig.json", "// soon")).text()).isEqualTo("""
                // soon
                {
                  "compilerOptions": {
                    "paths": {
                      "/c/*": ["./src/sdk/*"]
                    }
                  }
                }
                """);
    }

    @Test
    void inheritedPathsAreKeptInForce() throws IOException {
        write("config/first.json", "{\"compilerOptions\": {\"paths\": {\"hidden\": [\"x\"]}}}");
        write(
                "config/last.json",
                "{\"compilerOptions\": {\"paths\": {\"@/*\": [\"../src/*\", \"${configDir}/g/*\"]}}}");

        assertThat(merge(write("tsconfig.json", "{\"extends\": [\"./config/first\", \"./config/last.json\"]}"))
                        .text())
                .contains("{ \"@/*\": [\"./src/*\", \"./g/*\"], \"/c/*\": [\"./src/sdk/*\"] }");
    }

    @Test
    void inheritedBaseUrlCountsUnlessItIsReset() throws IOException {
        write("node_modules/base/tsconfig.json", "{\"compilerOptions\": {\"baseUrl\": \"../../lib\"}}");

        assertThat(merge(write("a.json", "{\"extends\": \"base\"}")).text()).contains("\"../src/sdk/*\"");
        assertThat(merge(write("b.json", "{\"extends\": \"base\", \"compilerOptions\": {\"baseUrl\": null}}"))
                        .text())
                .contains("\"./src/sdk/*\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {~"a": 1~"b": 2}                     | line 3: expected ',' or '}' but found '"'
            {~a: 1}                              | line 2: expected a name in double quotes
            {~"a": "b~}                          | line 2: a string is not closed
            {}~/* open                           | line 2: a comment is not closed
            {"a": [~                             | line 2: expected a value but found the end of the file
            {}~}                                 | line 2: expected the end of the file
            []                                   | line 1: expected '{'
            {~"compilerOptions": []}             | line 2: "compilerOptions" must be an object
            {~"extends": "./gone"}               | line 2: it extends ./gone, which does not exist
            {~"extends": "./tsconfig.json"}      | line 2: "extends" is circular
            """)
    void faultIsNamedByItsLine(String text, String message) throws IOException {
        Path file = write("tsconfig.json", text.replace("~", "\r\n"));

        assertThatThrownBy(() -> merge(file)).hasMessageContaining("tsconfig.json, " + message);
    }

    private TextFile merge(Path file) {
        return new PathMapping(Tsconfig.of(TextFile.read(file))).merged("/c", web.resolve("src/sdk"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(web.resolve(name).getParent());
        return Files.writeString(web.resolve(name), text);
    }
}
