package dev.nexus.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.ClientSource;
import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import dev.nexus.client.internal.typescript.Declarations;
import dev.nexus.client.shelter.Shelter;
import dev.nexus.jackson.Payroll;
import dev.nexus.support.RunningApp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DeclarationsIT {

    private static Manifest full;
    private static Manifest partial;
    private static Manifest payroll;

    @BeforeAll
    static void readManifests() {
        try (RunningApp app = RunningApp.start(List.of(Shelter.class))) {
            full = app.bean(ClientSource.class).full();
            partial = app.bean(ClientSource.class).served();
        }
        try (RunningApp app = RunningApp.start(List.of(Payroll.class))) {
            payroll = app.bean(ClientSource.class).full();
        }
    }

    @Test
    void rightCallsCompileAndWrongOnesDoNot() throws Exception {
        new TypeScriptProject("types", "strict")
                .with("full", full)
                .with("partial", partial)
                .with("payroll", payroll)
                .with("empty", AwkwardManifests.EMPTY)
                .with("texts", AwkwardManifests.texts())
                .with("templates", Path.of("src/main/resources/dev/nexus/client/internal/typescript"), Map.of())
                .assertCompiles();
    }

    @Test
    void theSameHoldsUnderStricterOptionsWhateverTypesAreNamed() throws Exception {
        new TypeScriptProject("types", "stricter")
                .with("full", AwkwardManifests.withEveryWordAsType(full))
                .with("payroll", payroll)
                .with("partial", partial)
                .assertCompiles("--exactOptionalPropertyTypes", "--noUncheckedIndexedAccess");
    }

    @Test
    void aPartialManifestRevealsOnlyTheAuthFlows() {
        String files = Declarations.client(partial) + Declarations.vue() + Declarations.barrel();

        assertThat(files)
                .contains("POST /login", "interface Account")
                .doesNotContain("Pet", "Note", "kennels", "/live", "Payment", "annex");
    }

    @Test
    void descriptionsDefaultsAndGuardsBecomeJsDoc() {
        assertThat(Declarations.client(full))
                .contains("/** An animal in care */\nexport interface Pet {")
                .contains("  /** What it answers to */\n  name: string;")
                .contains("  /** Barks */\n  | \"good-dog\"")
                .contains("  /** Finds one pet */\n  \"GET /pets/:id\": ")
                .contains("  /** Requires a signed-in caller. */\n  me: ")
                .containsPattern("/\\*\\* @deprecated.*\\*/\nexport interface Extras ")
                .containsPattern("/\\*\\* @default 20 \\*/\n +limit\\?: number");
    }

    @Test
    void onlyADeprecationBecomesTheDeprecatedTag() {
        String text = Declarations.client(AwkwardManifests.texts());

        assertThat(text).contains(" * @deprecated ends *\\/ here\n", " * / \\@deprecated $1");
        assertThat(text).doesNotContain("\r", "\u2028", "\u0000", " @ts-expect-error");
    }

    @Test
    void nothingIsTypedAsAny() {
        String code = (Declarations.client(full) + Declarations.vue()).replaceAll("(?s)/\\*\\*.*?\\*/", "");

        assertThat(code).doesNotContainPattern("\\bany\\b");
    }

    @Test
    void aManifestReadBackFromJsonGivesTheSameText() {
        assertThat(Declarations.client(ManifestJson.read(ManifestJson.compact(full))))
                .isEqualTo(Declarations.client(full));
    }
}
