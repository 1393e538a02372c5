package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.demo.checkout.OrderPlaced;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.support.servers.RabbitMq;
import dev.nexus.support.servers.Servers;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;

@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = "nexus.pubsub.transport=memory")
@Import({SampleIdentities.class, OrderTopicIT.Listener.class})
class OrderTopicIT {

    static class Listener {

        final BlockingQueue<OrderPlaced> heard = new LinkedBlockingQueue<>();

        @AsSubscriber("test")
        public void hear(OrderPlaced event) {
            heard.add(event);
        }
    }

    @Test
    void orderIsPublished(@LocalServerPort int port, @Autowired Listener listener) throws InterruptedException {
        try (Visitor visitor = new Visitor(port)) {
            visitor.as("customer");
            visitor.send("POST", "/checkout/orders", "{'petId':1,'delivery':{'method':'pickup','day':'2999-01-01'}}");
        }

        assertThat(listener.heard.poll(10, TimeUnit.SECONDS)).returns("customer", OrderPlaced::customerId);
    }

    @Test
    void buyerAloneIsNotified(@LocalServerPort int port) {
        assertBuyerAloneIsNotified(port);
    }

    @Test
    void profileMovesTheTopicToRabbitMq() {
        String broker = Servers.addressOf(new RabbitMq());
        try (ConfigurableApplicationContext app = new SpringApplicationBuilder(PetShop.class, SampleIdentities.class)
                .profiles("rabbit")
                .run("--server.port=0", "--spring.rabbitmq.addresses=" + broker)) {
            assertThat(app.containsBean("topicsHealthIndicator")).isTrue();
            assertBuyerAloneIsNotified(app.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        }
    }

    private static void assertBuyerAloneIsNotified(int port) {
        try (Visitor visitor = new Visitor(port)) {
            visitor.as("admin,admin");
            Visitor.Socket admin = visitor.connect("/notifications");
            visitor.as("customer");
            Visitor.Socket buyer = visitor.connect("/notifications");

            JsonNode order = visitor.send(
                            "POST", "/checkout/orders", "{'petId':2,'delivery':{'method':'pickup','day':'2999-01-01'}}")
                    .body();

            JsonNode frame = buyer.inbox().next();
            assertThat(frame.get("type").asString()).isEqualTo("order.placed");
            assertThat(frame.at("/data/orderId")).isEqualTo(order.get("id"));
            assertThat(admin.send("{'type':'ping'}").get("type").asString()).isEqualTo("pong");
        }
    }
}
