package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.servers.Browser;
import dev.nexus.support.servers.NodeScripts;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests what the build has packaged and dumped. */
class ShopIT {

    /** The steps build on each other, so they are one test. */
    @Test
    void visitorsShopAndChatAcrossARestart(@TempDir Path data) throws Exception {
        try (PackagedShop shop = new PackagedShop(data);
                Browser browser = Browser.open(Path.of("src/main/frontend/test/shop.js"), shop.url())) {
            shop.start();
            browser.run("browse");
            browser.run("logIn");
            browser.run("edit");
            browser.run("checkOut");
            browser.run("chat");
            shop.stop();
            browser.run("noticeTheOutage");
            shop.start();
            browser.run("recover");
            browser.run("turnPages");
            browser.run("logOut");
        }
    }

    @Test
    void dumpedOpenApiDocumentIsValid(@TempDir Path folder) throws Exception {
        String document = Files.readString(Path.of("src/main/frontend/src/sdk/openapi.json"));
        Path input = Files.writeString(
                folder.resolve("input.json"), "{\"samples\": [], \"document\": %s}".formatted(document));

        assertThat(Visitor.json(NodeScripts.run("openapi.js", input.toString())).required("document"))
                .isEmpty();
    }
}
