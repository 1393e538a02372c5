package dev.nexus.demo;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.reactive.server.WebTestClient;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@Import(SampleIdentities.class)
class GuardTests {

    @Test
    void onlyAnAdminListsUsers(@LocalServerPort int port) {
        WebTestClient client =
                WebTestClient.bindToServer().baseUrl("http://127.0.0.1:" + port).build();

        client.get()
                .uri("/users")
                .header("Authorization", "Bearer tester,admin")
                .exchange()
                .expectStatus()
                .isOk();
        client.get()
                .uri("/users")
                .header("Authorization", "Bearer tester")
                .exchange()
                .expectStatus()
                .isForbidden();
        client.get().uri("/users").exchange().expectStatus().isUnauthorized();
    }
}
