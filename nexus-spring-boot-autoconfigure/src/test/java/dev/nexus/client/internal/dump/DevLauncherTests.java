package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

class DevLauncherTests {

    @ParameterizedTest
    @CsvSource({
        "server.address, 0.0.0.0, http://localhost:8080/__nexus/",
        "server.address, ::1, http://[::1]:8080/__nexus/",
        "server.ssl.bundle, web, https://localhost:8080/__nexus/",
        "spring.webflux.base-path, /shop, http://localhost:8080/shop/__nexus/",
        "server.servlet.context-path, /shop, http://localhost:8080/shop/__nexus/",
        "spring.mvc.servlet.path, /web/, http://localhost:8080/web/__nexus/",
        "local.management.port, 8090, http://localhost:8090/__nexus/",
        "nexus.server.listeners.ops.scope, admin, http://localhost:9080/__nexus/",
        "nexus.dashboard.enabled, false, http://localhost:8080/"
    })
    void pageIsWhereTheDashboardIs(String property, String value, String page) {
        MockEnvironment environment = new MockEnvironment()
                .withProperty("spring.main.web-application-type", property.contains("servlet") ? "servlet" : "reactive")
                .withProperty("local.server.port", "8080")
                .withProperty("nexus.dashboard.enabled", "true")
                .withProperty(property, value);

        assertThat(DevLauncher.page(environment, Map.of("ops", 9080)::get)).isEqualTo(page);
    }
}
