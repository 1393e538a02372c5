package dev.nexus.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.Describe;
import dev.nexus.NexusModule;
import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What to use instead reaches every schema, from every kind of element. */
class DeprecationTests {

    private static Map<String, String> files;

    @BeforeAll
    static void dump() {
        try (RunningApp app = RunningApp.start(List.of(Post.class, Telegraph.class))) {
            files = ClientFiles.dumped(app.bean(ClientSource.class));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Use track", "Use Parcel", "Use grams", "Use AIR", "Use code"})
    void reasonIsInEverySchema(String reason) {
        assertThat(files.get("client.d.ts")).contains("@deprecated " + reason);
        assertThat(files.get("openapi.json")).contains("Deprecated: " + reason);
        assertThat(files.get("post_v1.proto")).contains("// Deprecated: " + reason);
        assertThat(files.get("schema.graphqls"))
                .contains(
                        reason.equals("Use Parcel")
                                ? "Deprecated: Use Parcel"
                                : "@deprecated(reason: \"" + reason + "\")");
    }

    @Test
    void descriptionStaysBesideTheReason() {
        assertThat(files.get("post_v1.proto")).contains("// Finds a packet\n  // Deprecated: Use track\n  rpc Find");
    }

    @Test
    void reasonStaysText() {
        assertThat(files.get("post_v1.proto")).contains("// Deprecated: */ \"old\"\n  // }\n");
        assertThat(files.get("client.d.ts")).doesNotContain("*/ \"old\"");
    }

    @Test
    void reasonOfAClassIsThatOfItsHandlers() {
        assertThat(files.get("schema.graphqls")).contains("wire: Int! @deprecated(reason: \"Use the post\")");
    }

    @Describe(deprecated = "Use the post")
    static class Telegraph {

        @AsQuery
        public int wire() {
            return 1;
        }
    }

    enum Way {
        AIR,
        @Describe(deprecated = "Use AIR")
        SEA
    }

    @Describe(deprecated = "Use Parcel")
    record Packet(
            int grams,
            @Describe(deprecated = "Use grams") int ounces,
            Way way,
            @Describe(deprecated = "*/ \"old\"\n}") String label) {}

    @NexusModule("post")
    static class Post {

        @Deprecated(since = "2")
        @Describe(value = "Finds a packet", deprecated = "Use track")
        @AsRest("GET /packets")
        @AsQuery
        @AsGrpc
        public Packet find(String code, @Describe(deprecated = "Use code") Optional<String> number) {
            return new Packet(1, 0, Way.AIR, code);
        }
    }
}
