package dev.nexus.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.demo.Visitor;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.JsonNode;

/** The README's example, as the only class in its application. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"nexus.deploy.file=none", "nexus.frontend.deployments="})
class AdvertsTests {

    @SpringBootApplication
    static class App {}

    @Test
    void oneClassAnswersOnEveryTransport(@LocalServerPort int port) {
        try (Visitor visitor = new Visitor(port)) {
            JsonNode overRest = visitor.send("POST", "/adverts", "{'title':'Bike','price':80}")
                    .body();
            JsonNode overGraphQl = visitor.graphQl("mutation { createAdvert(title: \"Lamp\", price: 5) { id } }");
            JsonNode overSocket = visitor.connect("/events").call("advert.create", "{'title':'Desk','price':30}");

            assertThat(visitor.graphQl("{ getAdvert(id: %s) { title } }".formatted(overRest.get("id"))))
                    .isEqualTo(Visitor.json("{'getAdvert':{'title':'Bike'}}"));
            assertThat(title(visitor, overGraphQl.at("/createAdvert/id"))).isEqualTo("Lamp");
            assertThat(title(visitor, overSocket.at("/data/id"))).isEqualTo("Desk");
        }
    }

    private static String title(Visitor visitor, JsonNode id) {
        return visitor.get("/adverts/" + id.asString()).body().path("title").asString();
    }
}
