package dev.nexus.support.servers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;
import org.testcontainers.containers.GenericContainer;

class ServersTests {

    private final Sample server = new Sample();

    @Test
    void addressInTheEnvironmentComesFirst() {
        assertThat(new Servers(Map.of("SAMPLE_URL", "given"), () -> true).find(server))
                .isEqualTo("given");
    }

    @Test
    void installedServerIsStartedOnceInAFolderOfItsOwn() {
        server.installed = true;
        Servers servers = new Servers(Map.of("SAMPLE_URL", " "), () -> false);

        assertThat(servers.find(server)).isEqualTo(servers.find(server));
        assertThat(server.dataFiles)
                .singleElement()
                .satisfies(file -> assertThat(file).exists());
    }

    @Test
    void missingServerSkipsWithWhatToInstall() {
        assertThatThrownBy(() -> new Servers(Map.of(), () -> false).find(server))
                .isInstanceOf(TestAbortedException.class)
                .hasMessageContainingAll("apt-get install sample-server", "SAMPLE_URL");
    }

    @Test
    void missingServerFailsUnderCi() {
        assertThatThrownBy(() -> new Servers(Map.of("CI", "true"), () -> false).find(server))
                .isInstanceOf(AssertionFailedError.class);
    }

    @Test
    void selfContainedTestGetsNoServerAndNoBrowser() {
        server.installed = true;
        String before = System.getProperty(Servers.SELF_CONTAINED, "false");
        System.setProperty(Servers.SELF_CONTAINED, "true");
        try {
            assertThatThrownBy(() -> Servers.addressOf(server)).hasMessageContainingAll("a sample server", "*IT");
            assertThatThrownBy(() -> Servers.own(server)).hasMessageContaining("*IT");
            assertThatThrownBy(() -> Browser.open(Path.of("steps.js"), "http://127.0.0.1"))
                    .hasMessageContainingAll("Chromium", "*IT");
            assertThat(server.dataFiles).isEmpty();
        } finally {
            System.setProperty(Servers.SELF_CONTAINED, before);
        }
    }

    private static final class Sample implements Server {

        private final List<Path> dataFiles = new ArrayList<>();
        private boolean installed;

        @Override
        public String name() {
            return "a sample server";
        }

        @Override
        public String variable() {
            return "SAMPLE_URL";
        }

        @Override
        public String debianPackage() {
            return "sample-server";
        }

        @Override
        public GenericContainer<?> container() {
            throw new AssertionError("No container should be asked for");
        }

        @Override
        public String addressOf(GenericContainer<?> started) {
            throw new AssertionError("No container should be asked for");
        }

        @Override
        public boolean isInstalled() {
            return installed;
        }

        @Override
        public Running start(PrivateFolder folder, int port) throws IOException, InterruptedException {
            folder.run("touch", "data");
            dataFiles.add(folder.resolve("data"));
            return new Running("127.0.0.1:" + port, () -> {});
        }
    }
}
