package dev.nexus.deploy.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.core.wiring.WiringProblems;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.mock.env.MockEnvironment;

class DeployFileLimitTests {

    private static final String FILE = """
            deployments:
              users-svc: {owns: [users], port: 8081}
            peers:
              users-svc: {retries: %d}
            """;

    @Test
    void fileMayHaveOneMegabyte() {
        assertThat(retriesIn(padded(1 << 20))).isEqualTo(1);
        assertThatThrownBy(() -> retriesIn(padded((1 << 20) + 1))).hasMessageContaining("larger than 1 MB");
    }

    @Test
    void peerMayHaveTenRetries() {
        assertThat(retriesIn(FILE.formatted(10))).isEqualTo(10);
        assertThatThrownBy(() -> retriesIn(FILE.formatted(11))).hasMessageContainingAll("retries", "10");
    }

    private static String padded(int size) {
        String content = FILE.formatted(1);
        String comments = ("#".repeat(127) + "\n").repeat(size / 128);
        return comments.substring(comments.length() + content.length() - size) + content;
    }

    private static int retriesIn(String text) {
        DeployFile file =
                new DeployFile(new ByteArrayResource(text.getBytes(StandardCharsets.UTF_8)), new MockEnvironment());
        file.problems().throwIfAny();
        WiringProblems problems = new WiringProblems();
        PeerSettings peer = file.peer("users-svc", problems);
        problems.throwIfAny();
        return peer.retries();
    }
}
