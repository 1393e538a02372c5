package dev.nexus.servlet;

import static dev.nexus.servlet.RunningKiosk.JETTY;
import static dev.nexus.servlet.RunningKiosk.STARTER;
import static dev.nexus.servlet.RunningKiosk.WEBFLUX;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A Spring MVC application on Tomcat: before the starter, with it, and with its WebFlux excluded. */
class GuestIT {

    private static final String NOTICE = "spring-boot-starter-webflux from the starter";

    @AutoClose
    private static RunningKiosk before;

    @AutoClose
    private static RunningKiosk after;

    @AutoClose
    private static RunningKiosk excluding;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        before = new RunningKiosk(scratch, JETTY + "|" + STARTER);
        after = new RunningKiosk(scratch, JETTY, Counter.ADDED);
        excluding = new RunningKiosk(scratch, JETTY + "|" + WEBFLUX, Counter.ADDED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /papers/1              | */*       | 200 {"id":1,"title":"The Post"}
            /hours.txt             | */*       | 200 Nine to five
            /window                | text/html | 200 <h1>Fish &amp; chips</h1>
            /nowhere               | text/html | 404 <p>No /nowhere here</p>
            /v3/api-docs           | */*       | 200 {"openapi"
            /swagger-ui/index.html | text/html | 200 <!--
            /clients/configured    | */*       | 200 ["Java-http-client","Java-http-client","Java-http-client"]
            """)
    void answerIsUnchanged(String path, String accept, String start) throws Exception {
        assertThat(before.get(path, accept))
                .startsWith(start)
                .isEqualTo(after.get(path, accept))
                .isEqualTo(excluding.get(path, accept));
    }

    @Test
    void handlersAreServedOnTomcat() throws Exception {
        assertThat(before.get("/greetings/Ann")).startsWith("404");
        for (RunningKiosk kiosk : List.of(after, excluding)) {
            assertThat(kiosk.get("/greetings/Ann")).isEqualTo("200 \"Hello, Ann\"");
            assertThat(kiosk.log()).contains("Tomcat started");
        }
    }

    @Test
    void unitThatCallsAnotherNamesTheClientThatItLacks(@TempDir Path scratch) throws IOException {
        try (RunningKiosk till = new RunningKiosk(
                scratch,
                JETTY + "|springdoc|" + WEBFLUX,
                Counter.ADDED + "," + Till.class.getName(),
                "--nexus.deploy.file=classpath:split.yaml",
                "--nexus.deployment=till-svc",
                "--PEER_TOKEN=" + UUID.randomUUID(),
                "--COUNTER_SVC_URL=" + after.uri("http", ""))) {
            assertThat(till.failure())
                    .contains("Unit counter-svc", "Add io.projectreactor.netty:reactor-netty-http")
                    .doesNotContain("NoClassDefFoundError");
        }
    }

    /** One test, since the created client is what starts Reactor Netty's threads. */
    @Test
    void onlyACreatedClientTakesReactorNettyAndTheAnnouncedRemedyWorks() throws Exception {
        assertThat(after.get("/netty-threads")).isEqualTo("200 []");
        assertThat(after.get("/clients/created")).isEqualTo("200 ReactorNetty");
        assertThat(after.get("/netty-threads")).contains("reactor-http");
        assertThat(after.log()).contains(NOTICE);

        assertThat(excluding.get("/clients/created")).isEqualTo(before.get("/clients/created"));
        assertThat(excluding.log()).doesNotContain(NOTICE);
    }
}
