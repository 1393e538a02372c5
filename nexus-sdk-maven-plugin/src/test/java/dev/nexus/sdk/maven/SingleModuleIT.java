package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals on a shop whose database is unreachable, and whose handler bean throws when it is created. */
class SingleModuleIT {

    private static final List<String> FILES = List.of(
            "manifest.json",
            "client.js",
            "client.d.ts",
            "vue.js",
            "vue.d.ts",
            "openapi.json",
            "schema.graphqls",
            "nexus.ts");
    private static final String PETS = "src/main/java/shop/Pets.java";

    /** Bound but not listening: connections to its port are refused, and nothing else can take it. */
    @AutoClose
    private final Socket database = new Socket();

    private TestProject shop;

    @BeforeEach
    void openShop(@TempDir Path scratch) throws IOException {
        database.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        shop = TestProject.copyOf("shop", scratch);
        shop.edit("src/main/resources/application.properties", "CLOSED_PORT", String.valueOf(database.getLocalPort()));
    }

    @Test
    void dumpsAndChecksAnApplicationThatCannotStart() throws Exception {
        Path sdk = shop.file("web/sdk");
        shop.write("web/tsconfig.json", "{\n  // ours\n  \"include\": [\"src\"],\n}\n");

        String first = shop.mvn("sdk:dump", "-Dsdk.tsconfig=web/tsconfig.json").succeeded();

        assertThat(FILES).allSatisfy(name -> assertThat(first).contains("wrote web/sdk/" + name));
        assertThat(sdk.resolve("manifest.json")).content().contains("\"/pets/:id\"", "\"nick_name\"", "\"/toys/:id\"");
        assertThat(sdk.resolve("schema.graphqls")).content().contains("getPet(");
        assertThat(shop.file("web/tsconfig.json")).content().contains("// ours", "\"./sdk/*\"");
        assertThat(shop.file("shop.log")).doesNotExist();

        FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
        for (String name : FILES) {
            Files.setLastModifiedTime(sdk.resolve(name), longAgo);
        }
        assertThat(shop.mvn("sdk:dump", "sdk:check").succeeded())
                .contains("unchanged web/sdk/client.js", "is up to date")
                .doesNotContain("wrote ");

        assertThat(shop.mvn("sdk:dump", "-Pmvc").succeeded())
                .as("on Spring MVC, without WebFlux")
                .contains("unchanged web/sdk/manifest.json")
                .doesNotContain("wrote ");

        shop.edit(PETS, "String nickName", "String name");
        assertThat(shop.mvn("sdk:check", "-Dsdk.profiles=prefixed").failed())
                .contains("manifest.json is out of date", "would break existing clients")
                .contains("Pet.nick_name: was removed", "every route: moved from / to /api/");
        for (String name : FILES) {
            assertThat(Files.getLastModifiedTime(sdk.resolve(name))).as(name).isEqualTo(longAgo);
        }
    }

    @Test
    void wrongWiringIsReportedWithItsRemedy() throws Exception {
        shop.edit(PETS, "GET /pets/{id}", "GET /pets/{number}");

        assertThat(shop.mvn("sdk:dump").failed())
                .contains("Nexus found 1 wiring problem", "getPet", "Action:")
                .doesNotContain("\tat ");
        assertThat(shop.file("web")).doesNotExist();
    }

    @Test
    void mainMethodThatExitsEarlyDoesNotPassTheCheck() throws Exception {
        assertThat(shop.mvn("sdk:check", "-Dsdk.mainClass=shop.Import").failed())
                .contains("Nothing to import", "ended with code 0 before the application was read");
    }
}
