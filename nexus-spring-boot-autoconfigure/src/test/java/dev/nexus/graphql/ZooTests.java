package dev.nexus.graphql;

import static org.awaitility.Awaitility.await;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Gives its subclasses one running zoo. */
@SpringBootTest(
        classes = ZooTests.Application.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "spring.main.web-application-type=reactive",
            "nexus.server.max-body-size=64KB",
            "nexus.graphql.max-operations-per-socket=3",
            "spring.graphql.http.methods=GET,POST",
            "spring.graphql.http.sse.keep-alive=50ms",
            "spring.jackson.default-property-inclusion=non_null"
        })
abstract class ZooTests {

    @LocalServerPort
    int port;

    @Autowired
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
}
