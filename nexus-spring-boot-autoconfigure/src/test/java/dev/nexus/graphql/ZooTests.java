package dev.nexus.graphql;

import static org.awaitility.Awaitility.await;

import dev.nexus.support.RunningApp;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Gives its subclasses one running zoo, on the run's host. */
@ExtendWith(ZooTests.Shared.class)
abstract class ZooTests {

    int port;
    Zoo zoo;
    GraphQlClient client;

    @BeforeEach
    void connect() {
        client = new GraphQlClient(port, "/graphql");
        zoo.batches.clear();
    }

    void awaitRunning(int calls) {
        await().until(() -> zoo.running.get() == calls);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Import(Zoo.class)
    static class Application {}

    /** JUnit closes what is in the root store when the run ends. */
    static class Shared implements BeforeEachCallback {

        @Override
        public void beforeEach(ExtensionContext context) {
            RunningApp app = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(ZooTests.class, key -> start(), RunningApp.class);
            ZooTests test = (ZooTests) context.getRequiredTestInstance();
            test.port = app.port();
            test.zoo = app.bean(Zoo.class);
        }

        private static RunningApp start() {
            return RunningApp.start(
                    List.of(Application.class),
                    "nexus.server.max-body-size=64KB",
                    "server.tomcat.relaxed-query-chars=[,]",
                    "nexus.graphql.max-operations-per-socket=3",
                    "spring.graphql.http.methods=GET,POST",
                    "spring.graphql.http.sse.keep-alive=50ms",
                    "spring.jackson.default-property-inclusion=non_null");
        }
    }
}
