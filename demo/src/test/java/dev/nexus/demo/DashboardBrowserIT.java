package dev.nexus.demo;

import dev.nexus.courier.Courier;
import dev.nexus.support.servers.Browser;
import dev.nexus.support.servers.Servers;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Drives the dashboard in Chromium. Each step also fails on a console error or a serious axe finding. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DashboardBrowserIT {

    private static int port;
    private static Browser browser;
    private static ConfigurableApplicationContext shop;

    @BeforeAll
    static void open() throws Exception {
        port = Servers.freePort();
        browser = Browser.open(Path.of("src/main/frontend/test/dashboard.js"), "http://127.0.0.1:" + port);
        shop = start("--server.port=" + port, "--nexus.auth.cache.ttl=10m");
        browser.run("startTraffic");
    }

    @AfterAll
    static void close() {
        if (browser != null) {
            browser.close();
        }
        if (shop != null) {
            shop.close();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "architectureShowsTheShopAndItsTraffic",
                "errorCountLeadsToTheCause",
                "architectureShowsUnitsAndPeers",
                "keyboardReachesEverything",
                "endpointsShowContractsAndErrors",
                "testerCallsEachTransport",
                "tracesAreLiveAndFiltered",
                "cronsPauseResumeAndRun",
                "limitsAreOverriddenAndReset",
                "authShowsIdentitiesAndRejections",
                "deadLettersAreReplayedAndDiscarded",
                "pageWaitsAndReconnects"
            })
    void view(String step) throws Exception {
        browser.run(step);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void pageOutlivesARestartBehindATokenOnTheManagementPort() throws Exception {
        browser.run("stopTraffic");
        shop.close();
        browser.run("outageIsAnnounced");
        shop = start(
                "--server.port=0",
                "--management.server.port=" + port,
                "--nexus.dashboard.token=open-sesame-0123456789");
        browser.run("tokenUnlocksThePageAndTheTester");
    }

    private static ConfigurableApplicationContext start(String... settings) {
        return new SpringApplicationBuilder(PetShop.class, Courier.class)
                .initializers(RestartIT::ownEventLoops)
                .run(settings);
    }
}
