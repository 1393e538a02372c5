package dev.nexus.client.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.nexus.support.Http;
import dev.nexus.support.servers.NodeScripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Gathers bodies, so that one run of {@code openapi.js} can hold them all against a document. */
final class Samples {

    private static final JsonMapper JSON = JsonMapper.shared();

    private final List<ObjectNode> samples = new ArrayList<>();

    void response(String operation, int status, Http.Reply reply) {
        assertThat(reply.status()).as("%s: %s", operation, reply.text()).isEqualTo(status);
        String type = reply.header("Content-Type");
        if (type == null) {
            add(operation, true).put("status", status);
        } else {
            response(operation, status, type.replaceFirst(";.*", ""), reply.json(), true);
        }
    }

    void response(String operation, int status, String mediaType, JsonNode body, boolean valid) {
        add(operation, valid).put("status", status).put("mediaType", mediaType).set("body", body);
    }

    void request(String operation, JsonNode body, boolean valid) {
        add(operation, valid).put("mediaType", "application/json").set("body", body);
    }

    private ObjectNode add(String operation, boolean valid) {
        ObjectNode sample = JSON.createObjectNode().put("operation", operation).put("valid", valid);
        samples.add(sample);
        return sample;
    }

    /** Returns a test of the document itself, and one of each sample. */
    Stream<DynamicTest> against(JsonNode document, Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("samples.json");
        ObjectNode input = JSON.createObjectNode().set("document", document);
        input.putArray("samples").addAll(samples);
        Files.writeString(file, input.toString());
        JsonNode faults = JSON.readTree(NodeScripts.run("openapi.js", file.toString()));
        return Stream.concat(
                Stream.of(dynamicTest(
                        "the document is valid",
                        () -> assertThat(faults.get("document")).isEmpty())),
                IntStream.range(0, samples.size())
                        .mapToObj(
                                i -> test(samples.get(i), faults.get("samples").get(i))));
    }

    private static DynamicTest test(ObjectNode sample, JsonNode faults) {
        return dynamicTest(
                sample.toString(),
                () -> assertThat(faults.isEmpty())
                        .as("%s has the faults %s", sample, faults)
                        .isEqualTo(sample.get("valid").asBoolean()));
    }
}
