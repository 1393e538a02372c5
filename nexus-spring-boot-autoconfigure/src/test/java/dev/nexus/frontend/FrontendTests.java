package dev.nexus.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.BlockingCalls;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A front end on disk, at the root. */
@OnBothHosts
class FrontendTests {

    static final String[] NAVIGATION = {"Accept", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"};

    private static final String INDEX = "<title>Office</title>";

    @TempDir
    static Path folder;

    static RunningApp app;
    static Http http;

    @BeforeAll
    static void start() throws IOException {
        write("dist/index.html", INDEX);
        for (String name : List.of(
                "assets/app-1a2b.js",
                "assets/app.mjs",
                "assets/app.css",
                "assets/app.wasm",
                "assets/two words.svg",
                "robots.txt",
                "status.json",
                ".env")) {
            write("dist/" + name, "file " + name);
        }
        write("private.txt", "beside the folder");
        write("static/terms.html", "from a static resource");
        app = RunningApp.start(
                List.of(Office.class),
                "nexus.frontend.location=" + folder.resolve("dist").toUri(),
                "spring.web.resources.static-locations="
                        + folder.resolve("static").toUri());
        http = app.http();
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html", "/rooms/7", "/rooms/", "/people/j.doe?tab=1", "/login", "/live"})
    void navigationToAPageGetsTheIndexUncached(String path) {
        Http.Reply reply = http.get(path, NAVIGATION);

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.text()).isEqualTo(INDEX);
        assertThat(reply.header("Content-Type")).startsWith("text/html");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-cache");
    }

    @Test
    void rootIsTheIndexForAnyClient() {
        assertThat(http.get("/").text()).isEqualTo(INDEX);
    }

    @Test
    void pageForAnUnknownPathVariesWithAccept() {
        assertThat(http.get("/rooms/7", NAVIGATION).response().headers().allValues("Vary"))
                .contains("Accept");
    }

    @ParameterizedTest
    @CsvSource({
        "app-1a2b.js, text/javascript",
        "app.mjs, text/javascript",
        "app.css, text/css",
        "app.wasm, application/wasm"
    })
    void assetIsImmutable(String name, String type) {
        Http.Reply reply = http.get("/assets/" + name);

        assertThat(reply.text()).isEqualTo("file assets/" + name);
        assertThat(reply.header("Content-Type")).startsWith(type);
        assertThat(reply.header("Cache-Control")).isEqualTo("public, max-age=31536000, immutable");
    }

    @Test
    void fileOutsideAssetsIsRevalidated() {
        Http.Reply reply = http.get("/robots.txt");
        Http.Reply again = http.get("/robots.txt", "If-None-Match", reply.header("ETag"));

        assertThat(reply.text()).isEqualTo("file robots.txt");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(again.status()).isEqualTo(304);
        assertThat(again.header("Cache-Control")).isEqualTo("no-cache");
    }

    @Test
    void rebuiltFileIsServedWithoutARestart() throws IOException {
        write("dist/release.txt", "first");
        String tag = http.get("/release.txt").header("ETag");
        write("dist/release.txt", "the second");

        assertThat(http.get("/release.txt", "If-None-Match", tag).text()).isEqualTo("the second");
    }

    @Test
    void headAndRangeAreHonoured() {
        Http.Reply head = http.send("HEAD", "/rooms/7", HttpRequest.BodyPublishers.noBody(), NAVIGATION);
        Http.Reply part = http.get("/assets/app.css", "Range", "bytes=0-3");

        assertThat(head.status()).isEqualTo(200);
        assertThat(head.header("Content-Length")).isEqualTo(Integer.toString(INDEX.length()));
        assertThat(part.status()).isEqualTo(206);
        assertThat(part.text()).isEqualTo("file");
    }

    @ParameterizedTest
    @CsvSource({
        "/desks/1, from a handler",
        "/status.json, from a handler",
        "/bookings, from a stream",
        "/controller, from a controller",
        "/function, from a function",
        "/terms.html, from a static resource",
        "/actuator/health, UP"
    })
    void everyOtherRouteWinsEvenInANavigation(String path, String expected) {
        assertThat(http.get(path, NAVIGATION).text()).contains(expected);
    }

    @Test
    void graphQlAndSocketsAreUntouched() {
        assertThat(http.json("POST", "/graphql", "{\"query\":\"{ desk(id: 1) }\"}")
                        .text())
                .contains("from a handler");
        assertThat(http.get("/graphql", NAVIGATION).text()).doesNotContain(INDEX);
        try (SocketClient socket = SocketClient.connect(app.port(), "/live", NAVIGATION)) {
            assertThat(socket.call("desk", "{\"id\":1}").path("data").asString())
                    .isEqualTo("from a handler");
        }
    }

    @Test
    void routeKeepsItsOwnErrors() {
        assertThat(http.get("/desks/2", NAVIGATION).json().path("code").asString())
                .isEqualTo("NOT_FOUND");
        assertThat(http.get("/login").status()).isEqualTo(405);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/assets/gone-9z.js", "/assets", "/assets/", "/actuator/none", "/__nexus/none", "/.env"})
    void missingAssetOrReservedPathIs404EvenInANavigation(String path) {
        Http.Reply reply = http.get(path, NAVIGATION);

        assertThat(reply.status()).isEqualTo(404);
        assertThat(String.valueOf(reply.header("Cache-Control"))).doesNotContain("immutable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "application/json", "image/webp,image/*,*/*;q=0.8", "text/html;q=0, */*"})
    void unknownPathIs404ForAnythingButANavigation(String accept) {
        assertThat(http.get("/rooms/7", "Accept", accept).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POST", "PUT", "DELETE"})
    void writeToAnUnknownPathIs404(String method) {
        assertThat(http.json(method, "/rooms/7", "{}", NAVIGATION).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/../private.txt", "/assets/%2e%2e/%2e%2e/private.txt", "/assets/..%2f..%2fprivate.txt"})
    void pathCannotLeaveTheFolder(String path) {
        assertThat(http.get(path).status()).isIn(400, 404);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need a privilege there")
    void linkIsFollowedOnlyWithinTheFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("dist/in.txt"), folder.resolve("dist/robots.txt"));
        Files.createSymbolicLink(folder.resolve("dist/out.txt"), folder.resolve("private.txt"));

        assertThat(http.get("/in.txt").text()).isEqualTo("file robots.txt");
        assertThat(http.get("/out.txt").status()).isEqualTo(404);
    }

    @Test
    void nameIsDecoded() {
        assertThat(http.get("/assets/two%20words.svg").text()).isEqualTo("file assets/two words.svg");
    }

    @Test
    void filesAreReadOffTheEventLoop() throws IOException {
        Runnable visit = () -> List.of("/", "/rooms/7", "/assets/app.css", "/fresh.txt")
                .forEach(path -> assertThat(http.get(path, NAVIGATION).status()).isEqualTo(200));
        visit.run();
        write("dist/fresh.txt", "has no tag yet");

        assertThat(BlockingCalls.during(visit)).isEmpty();
    }
}
