package dev.nexus.server.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.deploy.internal.manifest.AllUnits;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class BasePathTests {

    private static final String[] OF_BOTH_STACKS = {
        "spring.webflux.base-path=/flux", "server.servlet.context-path=/shop", "spring.mvc.servlet.path=/web"
    };

    private final String base = TestHost.isServlet() ? "/shop/web" : "/flux";

    @ParameterizedTest
    @CsvSource({
        "reactive, spring.webflux.base-path, shop/, /shop",
        "reactive, spring.webflux.base-path, /, ''",
        "reactive, server.servlet.context-path, /shop, ''",
        "servlet, spring.webflux.base-path, /shop, ''",
        "servlet, server.servlet.contextPath, /shop/, /shop",
        "servlet, spring.mvc.servlet.path, /, ''",
        "servlet, spring.mvc.servlet.path, /a/b/, /a/b"
    })
    void onlyTheSettingsOfTheStackCount(String stack, String property, String value, String expected) {
        MockEnvironment environment =
                new MockEnvironment().withProperty(BasePath.STACK, stack).withProperty(property, value);

        assertThat(BasePath.of(environment)).isEqualTo(expected);
    }

    @Test
    @OnBothHosts
    void manifestsGiveThePathThatIsServed() {
        try (RunningApp app = RunningApp.start(List.of(Pings.class), OF_BOTH_STACKS)) {
            assertThat(app.http().get(base + "/ping").status()).isEqualTo(200);
            assertThat(app.bean(ClientSource.class).full().basePath()).isEqualTo(base);
            assertThat(app.bean(AllUnits.class).manifest().json()).contains('"' + base + "/ping\"");
        }
    }

    @Test
    @OnBothHosts
    void applicationThatIsOnlyReadHasTheSame() {
        try (UnstartedContext app =
                UnstartedContext.launchedBy(() -> RunningApp.start(List.of(Pings.class), OF_BOTH_STACKS))) {
            assertThat(app.ask(ClientSource.class, ClientSource::full).basePath())
                    .isEqualTo(base);
            assertThat(app.ask(AllUnits.class, AllUnits::manifest).json()).contains('"' + base + "/ping\"");
        }
    }

    static class Pings {

        @AsRest("GET /ping")
        public int ping() {
            return 1;
        }
    }
}
