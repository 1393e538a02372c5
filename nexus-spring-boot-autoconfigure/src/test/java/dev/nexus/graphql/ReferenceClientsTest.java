package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs npm's reference clients, from {@code src/test/node}, against the zoo. */
class ReferenceClientsTest extends ZooTest {

    private static final Path SCRIPTS = Path.of("src/test/node");

    @TempDir
    static Path output;

    @BeforeAll
    static void install() throws Exception {
        // Maven has done this already, unless it runs with -Dquick.
        if (!Files.isDirectory(SCRIPTS.resolve("node_modules"))) {
            run(OS.WINDOWS.isCurrentOs() ? "npm.cmd" : "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
        }
    }

    @Test
    void everyAuditOfGraphQlOverHttpPasses() throws Exception {
        JsonNode audits = json(run("node", "audit.js", "http://127.0.0.1:" + port + "/graphql"));

        assertThat(audits).hasSize(61);
        assertThat(audits.valueStream()
                        .filter(audit -> !audit.get("status").asString().equals("ok")))
                .isEmpty();
    }

    @Test
    void theGraphQlWsClientReceivesASubscription() throws Exception {
        String results = run(
                "node",
                "subscribe.js",
                "ws://127.0.0.1:" + port + "/graphql",
                "subscription { births(count: 2) { id } }");

        assertThat(json(results)).isEqualTo(json("[{data: {births: {id: 1}}}, {data: {births: {id: 2}}}]"));
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Path out = output.resolve("out");
        Path err = output.resolve("err");
        Process process = new ProcessBuilder(command)
                .directory(SCRIPTS.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("%s ends", command[1])
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(err)).isZero();
            return Files.readString(out);
        } finally {
            process.destroy();
        }
    }
}
