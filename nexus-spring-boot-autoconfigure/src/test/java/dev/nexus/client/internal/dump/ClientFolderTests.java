package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientFolderTests {

    private final List<String> log = new ArrayList<>();

    @TempDir
    Path sdk;

    @Test
    void checkoutWithWindowsLineEndingsIsNotStale() throws IOException {
        Files.writeString(sdk.resolve("client.js"), "a\r\nb\r\n");
        ClientFolder folder = new ClientFolder(sdk, Map.of("client.js", "a\nb\n"));

        assertThat(folder.staleFiles()).isEmpty();
        folder.write("", log::add);
        assertThat(log).contains("unchanged " + sdk.resolve("client.js"));
    }

    @Test
    void editedBarrelIsKeptAndAnEditedClientIsNot() throws IOException {
        Files.writeString(sdk.resolve("nexus.ts"), "mine");
        ClientFolder folder = new ClientFolder(sdk, Map.of("manifest.json", "client.v1", "client.js", "generated"));
        folder.write("generated", log::add);
        Files.writeString(sdk.resolve("client.js"), "mine");

        folder.write("generated", log::add);

        assertThat(sdk.resolve("nexus.ts")).hasContent("mine");
        assertThat(sdk.resolve("client.js")).hasContent("generated");
        assertThat(sdk.toFile().list()).hasSize(3);
    }

    @Test
    void onlyOurOwnLeftoverSchemaIsRemoved() throws IOException {
        new ClientFolder(sdk, Map.of("old.graphqls", "type A")).write("", log::add);
        Files.writeString(sdk.resolve("mine.graphqls"), "type B");
        ClientFolder folder = new ClientFolder(sdk, Map.of("new.graphqls", "type A"));

        assertThat(folder.staleFiles())
                .containsExactly("new.graphqls is missing", "old.graphqls is a schema that is gone");
        folder.write("", log::add);
        assertThat(sdk.toFile().list()).containsExactlyInAnyOrder("new.graphqls", "mine.graphqls", "nexus.ts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"manifest.json", "schema.graphqls", "openapi.json", "vue.js"})
    void foreignFileWithOneOfOurNamesStopsTheDump(String name) throws IOException {
        Files.writeString(sdk.resolve(name), "mine");

        assertThatThrownBy(() -> new ClientFolder(sdk, Map.of("client.js", "", name, "ours")).write("", log::add))
                .hasMessageContaining(name + " was not written by Nexus");
        assertThat(sdk.toFile().list()).containsExactly(name);
    }
}
