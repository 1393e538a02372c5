package dev.nexus.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.shelter.Shelter;
import dev.nexus.support.RunningApp;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Compiles the tests in {@code src/test/node/live} against the client's declarations, and runs them against the
 * application. Each expected value must have the declared type, so the two cannot disagree.
 */
class ClientInNodeIT {

    private static final Path TESTS = Path.of("src/test/node/live");

    private static RunningApp closed;
    private static RunningApp open;
    private static TypeScriptProject project;

    @BeforeAll
    static void compile() throws Exception {
        closed = RunningApp.start(List.of(Shelter.class), "nexus.client.enabled=true");
        open = RunningApp.start(
                List.of(Shelter.class),
                "nexus.client.enabled=true",
                "nexus.client.public=true",
                "nexus.client.path=/sdk",
                "nexus.auth.extractors=cookie:sid",
                "nexus.server.route-prefix=/api",
                "spring.webflux.base-path=/base");
        project = new TypeScriptProject("live", "live")
                .with("dumped", TESTS.resolve("full"), ClientFiles.dumped(closed.bean(ClientSource.class)))
                .with("served", TESTS.resolve("full"), download(open, "/base/sdk/"))
                .with("partial", TESTS.resolve("partial"), download(closed, "/__nexus/client/"));
        project.assertCompiles();
    }

    @AfterAll
    static void stop() {
        Stream.of(closed, open).filter(Objects::nonNull).forEach(RunningApp::close);
    }

    @Test
    void dumpedClientCallsEverythingOnAnApplicationThatIsNotPublic() throws Exception {
        assertPasses("dumped", closed);
    }

    @Test
    void servedClientCallsEverythingOnAPublicApplicationWithCookiesAndPrefixes() throws Exception {
        assertPasses("served", open);
    }

    @Test
    void servedClientOfAnApplicationThatIsNotPublicSaysWhatItLacks() throws Exception {
        assertPasses("partial", closed);
    }

    @Test
    void servedClientIsAtMostEightKilobytesGzipped() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(closed.http().get("/__nexus/client/client.js").text().getBytes(StandardCharsets.UTF_8));
        }

        assertThat(packed.size()).isBetween(1024, 8192);
    }

    private static Map<String, String> download(RunningApp app, String folder) {
        return Stream.of("client.js", "client.d.ts", "vue.js", "vue.d.ts")
                .collect(Collectors.toMap(
                        name -> name, name -> app.http().get(folder + name).text()));
    }

    private static void assertPasses(String folder, RunningApp app) throws Exception {
        String report = project.node("--test-reporter=tap", folder + "/main.js", "http://127.0.0.1:" + app.port());

        assertThat(report).containsPattern("# pass [1-9]");
    }
}
