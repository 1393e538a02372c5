package dev.nexus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the docs to the configuration metadata that the compiler generates. */
class PropertyReferenceTests {

    private static final Path REFERENCE = Path.of("../docs/configuration.md");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `(nexus\\.[^`]+)` \\| (.*?) \\| (.*) \\|$");

    /** It leaves out Java packages, paths, and calls on the browser client. */
    private static final Pattern MENTION = Pattern.compile("(?<![\\w./])(?:-D)?(nexus(?:\\.[\\w<>-]++)++)(?![(\\w])");

    private static final Set<String> FILES_AND_METERS = Set.of(
            "nexus.yml",
            "nexus.deploy.yaml",
            "nexus.js",
            "nexus.ts",
            "nexus.token",
            "nexus.operation",
            "nexus.cron",
            "nexus.task",
            "nexus.peer",
            "nexus.topic.deliveries",
            "nexus.topic.outbox",
            "nexus.topic.publish",
            "nexus.topic.publish.retries",
            "nexus.topic.unrouted");

    private final Map<String, JsonNode> metadata = new TreeMap<>();
    private List<Row> rows;

    /** A row for the entries of a map has placeholders, as in {@code nexus.peers.<name>.<key>}. */
    private record Row(String name, String defaultValue, String meaning) {

        String property() {
            return name.replaceFirst("\\.<.*", "");
        }

        boolean covers(String mention) {
            return (name + ".").startsWith(mention + ".")
                    || mention.matches(
                            name.replace(".", "\\.").replace("<name>", "[^.]+").replace("<key>", ".+"));
        }
    }

    @BeforeEach
    void read() throws IOException {
        JsonMapper.shared()
                .readTree(Path.of("target/classes/META-INF/spring-configuration-metadata.json"))
                .get("properties")
                .forEach(property -> metadata.put(property.get("name").asString(), property));
        metadata.keySet().removeIf(name -> !name.startsWith("nexus."));
        rows = ROW.matcher(Files.readString(REFERENCE))
                .results()
                .map(row -> new Row(row.group(1), row.group(2), row.group(3)))
                .toList();
    }

    @Test
    void referenceListsEveryPropertyOnceAndNoOther() {
        assertThat(rows).extracting(Row::name).doesNotHaveDuplicates();
        assertThat(rows.stream().map(Row::property).distinct()).containsExactlyInAnyOrderElementsOf(metadata.keySet());
    }

    @Test
    void referenceGivesTheRealDefaults() {
        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            JsonNode value = metadata.get(row.property()).path("defaultValue");
            String real = (value.isArray()
                            ? value.valueStream()
                                    .map(JsonNode::asString)
                                    .toList()
                                    .toString()
                            : value.asString(""))
                    .replaceAll("^\\[|]$", "");
            if (real.isEmpty()) {
                assertThat(row.defaultValue())
                        .as("words, as there is no default value")
                        .matches("[a-z].*");
            } else {
                assertThat(row.defaultValue()).isEqualTo("`" + real + "`");
            }
        });
    }

    @Test
    void everyPropertyIsDescribed() {
        assertThat(metadata.values())
                .isNotEmpty()
                .allSatisfy(property ->
                        assertThat(property.path("description").asString("")).endsWith("."));
        assertThat(rows).allSatisfy(row -> assertThat(row.meaning()).isNotBlank());
    }

    @Test
    void pagesMentionOnlyPropertiesThatExist() throws IOException {
        List<String> unknown = new ArrayList<>();
        try (Stream<Path> docs = Files.list(REFERENCE.getParent())) {
            for (Path page :
                    Stream.concat(Stream.of(Path.of("../README.md")), docs).toList()) {
                if (page.toString().endsWith(".md")) {
                    unknownIn(Files.readString(page)).forEach(name -> unknown.add(page.getFileName() + ": " + name));
                }
            }
        }
        assertThat(unknown).as("names that are no property, file or meter").isEmpty();
    }

    @Test
    void misspeltPropertyIsNoticed() {
        assertThat(unknownIn(
                        "`nexus.ws.max-room`, -Dnexus.cache.on=true, nexus.server.listeners.ops.host and nexus.ws."))
                .containsExactly("nexus.ws.max-room", "nexus.cache.on", "nexus.server.listeners.ops.host");
    }

    private List<String> unknownIn(String text) {
        return MENTION.matcher(text)
                .results()
                .map(mention -> mention.group(1))
                .filter(name ->
                        !FILES_AND_METERS.contains(name) && rows.stream().noneMatch(row -> row.covers(name)))
                .toList();
    }
}
