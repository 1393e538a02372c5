package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.AsRest;
import dev.nexus.auth.NexusAuthAutoConfiguration;
import dev.nexus.client.NexusClientAutoConfiguration;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.rest.NexusRestAutoConfiguration;
import dev.nexus.server.internal.NexusServerAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ClientDumpTests {

    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusServerAutoConfiguration.class,
                    NexusRestAutoConfiguration.class,
                    NexusAuthAutoConfiguration.class,
                    NexusClientAutoConfiguration.class,
                    NexusClientDumpAutoConfiguration.class))
            .withBean(Greetings.class);

    @TempDir
    Path web;

    @Test
    void nothingIsDumpedByDefault() {
        runner.run(context -> assertThat(context).doesNotHaveBean(StartupDump.class));
    }

    @Test
    void startUpWritesTheClientAndCreatesTheTsconfig() {
        dumping().run(context -> {
            assertThat(web.resolve("sdk/manifest.json")).content().contains("/greeting");
            assertThat(web.resolve("tsconfig.json")).content().contains("\"/__nexus/client/*\": [\"./sdk/*\"]");
        });
    }

    @Test
    void folderThatCannotBeWrittenIsLoggedAndTheApplicationRuns(CapturedOutput output) throws IOException {
        Files.writeString(web.resolve("sdk"), "a file");

        dumping().run(context -> assertThat(context).hasNotFailed());

        assertThat(output).contains("The client dump failed", "sdk is not a folder");
    }

    @Test
    void brokenTsconfigIsLeftUntouched(CapturedOutput output) throws IOException {
        Files.writeString(web.resolve("tsconfig.json"), "{\n  oops\n}");

        dumping().run(context -> assertThat(context).hasNotFailed());

        assertThat(output).contains("tsconfig.json, line 2", "left untouched");
        assertThat(web.resolve("tsconfig.json")).hasContent("{\n  oops\n}");
    }

    @Test
    void checkSaysWhatItCanTellFromTheDumpedManifest() {
        dumping().run(context -> {
            ClientDump dump = new ClientDump(context.getBean(ClientSource.class), web.resolve("sdk"), null);
            Path manifest = web.resolve("sdk/manifest.json");
            String text = Files.readString(manifest);
            dump.check(line -> {}, line -> {});

            assertVerdict(dump, text.replace("/greeting", "/hello"), "GET /hello: was removed");
            assertVerdict(dump, text + "\n", "No change would break existing clients.");
            assertVerdict(dump, "{\n<<<<<<< HEAD\n" + text, "is not a client.v1 manifest (line 2)");
            assertVerdict(dump, text.replace("\"transport\"", "\"other\""), "is not a client.v1 manifest.");
            assertVerdict(dump, "null", "is not a client.v1 manifest.");
        });
    }

    private void assertVerdict(ClientDump dump, String manifest, String verdict) throws IOException {
        Files.writeString(web.resolve("sdk/manifest.json"), manifest);
        assertThatThrownBy(() -> dump.check(line -> {}, line -> {}))
                .hasMessageContainingAll("manifest.json is out of date", verdict);
    }

    private ReactiveWebApplicationContextRunner dumping() {
        return runner.withPropertyValues(
                "nexus.client.out-dir=" + web.resolve("sdk"), "nexus.client.tsconfig=" + web.resolve("tsconfig.json"));
    }

    static class Greetings {

        @AsRest("GET /greeting")
        public String greet() {
            return "Hello";
        }
    }
}
