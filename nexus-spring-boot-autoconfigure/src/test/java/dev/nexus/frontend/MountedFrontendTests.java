package dev.nexus.frontend;

import static dev.nexus.frontend.FrontendTests.NAVIGATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A front end on the classpath, beside the settings that move paths. */
@OnBothHosts
class MountedFrontendTests {

    private static final String LOCATION = "nexus.frontend.location=classpath:/built-office";

    @Test
    void pathConfinesTheFrontEnd() {
        try (RunningApp app = RunningApp.start(
                List.of(Office.class),
                LOCATION,
                "nexus.frontend.path=/admin/",
                "spring.webflux.base-path=/site",
                "server.servlet.context-path=/site")) {
            Http http = app.http();

            assertThat(List.of("/site/admin", "/site/admin/", "/site/admin/rooms/7"))
                    .allSatisfy(path ->
                            assertThat(http.get(path, NAVIGATION).text()).contains("Built office"));
            assertThat(http.get("/site/admin/assets/app.css").header("Cache-Control"))
                    .contains("immutable");
            assertThat(List.of("/site/", "/site/administrators", "/site/assets/app.css", "/site/admin/assets"))
                    .allSatisfy(path ->
                            assertThat(http.get(path, NAVIGATION).status()).isEqualTo(404));
        }
    }

    @Test
    void routePrefixAndManagementPortAreNotTheFrontEnds() {
        try (RunningApp app = RunningApp.start(
                List.of(Office.class),
                LOCATION,
                "nexus.server.route-prefix=/api",
                "management.server.port=0",
                "management.server.address=127.0.0.1",
                "spring.web.resources.add-mappings=false")) {
            Http http = app.http();

            assertThat(http.get("/api/desks/1", NAVIGATION).text()).contains("from a handler");
            assertThat(http.get("/api/unknown", NAVIGATION).status()).isEqualTo(404);
            assertThat(http.get("/desks/1", NAVIGATION).text()).contains("Built office");

            Http management = new Http(
                    app.context().getEnvironment().getRequiredProperty("local.management.port", Integer.class));
            assertThat(management.get("/actuator/health").status()).isEqualTo(200);
            assertThat(management.get("/", NAVIGATION).status()).isEqualTo(404);
        }
    }
}
