package dev.nexus.demo;

import static dev.nexus.demo.Visitor.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.demo.Visitor.Inbox;
import dev.nexus.demo.Visitor.Reply;
import dev.nexus.demo.Visitor.Socket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.JsonNode;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@Import(SampleIdentities.class)
class PetShopTests {

    private static final String ADMIN = "admin,admin";
    private static final String NEW_PET = "{'name':'Mochi','species':'CAT','price':75.5,'description':'Shy'}";
    private static final String COURIER = "{'method':'courier','street':'1 Sample Street','zip':'12345'}";

    private Visitor visitor;

    @BeforeEach
    void arrive(@LocalServerPort int port) {
        visitor = new Visitor(port);
        visitor.as(ADMIN);
    }

    @AfterEach
    void leave() {
        visitor.close();
    }

    @Test
    void petAddedOverRestIsFoundOnEveryTransport() {
        Reply added = visitor.send("POST", "/pets", NEW_PET);
        long id = added.body().get("id").asLong();

        assertThat(added.status()).isEqualTo(201);
        assertThat(visitor.get(added.headers().firstValue("Location").orElseThrow())
                        .body())
                .isEqualTo(added.body());
        assertThat(visitor.graphQl("{ getPet(id: %d) { id name species price description sold version createdAt } }"
                                .formatted(id))
                        .get("getPet"))
                .isEqualTo(added.body());
        assertThat(visitor.connect("/catalog")
                        .call("pet.get", "{'id':%d}".formatted(id))
                        .get("data"))
                .isEqualTo(added.body());
    }

    @Test
    void listIsSortedAndPaged() {
        long newest = addPet();

        assertThat(visitor.get("/pets?sort=price&limit=2").body().findValuesAsString("name"))
                .containsExactly("Bubbles", "Clover");
        assertThat(visitor.graphQl("{ listPets(limit: 2, offset: 1) { items { name } } }")
                        .findValuesAsString("name"))
                .containsExactly("Pepper", "Bubbles");
        assertThat(visitor.get("/pets?sort=-createdAt").body().at("/items/0/id").asLong())
                .isEqualTo(newest);
    }

    @Test
    void invalidPetIsRefusedWithEveryFault() {
        Reply refused = visitor.send("POST", "/pets", "{'name':' ','species':'CAT','price':-1}");

        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.body().get("errors").propertyNames()).containsExactlyInAnyOrder("name", "price");
    }

    @Test
    void onlyAnAdminEditsAndOnlyTheVersionThatWasRead() {
        String path = "/pets/" + addPet();

        assertThat(visitor.send("PATCH", path, "{'name':'Miso','sold':true,'version':1}")
                        .body()
                        .get("sold")
                        .asBoolean())
                .isFalse();
        assertThat(visitor.send("PATCH", path, "{'name':'Tofu','version':1}").status())
                .isEqualTo(409);
        visitor.as("customer");
        assertThat(visitor.send("PATCH", path, "{'name':'Tofu'}").status()).isEqualTo(403);
    }

    @Test
    void lifeOfAPetReachesTheLiveSocketAndTheEventStream() {
        Inbox stream = visitor.listen("/pets/events");
        await().until(() -> {
            visitor.send("PATCH", "/pets/1", "{}");
            return !stream.isEmpty();
        });
        Inbox live = visitor.connect("/pets").inbox();

        long id = addPet();
        order("customer", id, COURIER);
        visitor.send("DELETE", "/pets/" + id, "{}");

        List<JsonNode> frames = List.of(live.next(), live.next(), live.next());
        assertThat(frames)
                .extracting(frame -> frame.get("type").asString())
                .containsExactly("pets.created", "pets.updated", "pets.deleted");
        assertThat(frames.get(1).at("/data/sold").asBoolean()).isTrue();
        assertThat(Stream.generate(stream::next)
                        .filter(event -> event.findValue("id").asLong() == id)
                        .limit(3))
                .extracting(event -> event.get("kind").asString())
                .containsExactly("added", "changed", "removed");
    }

    @Test
    void omittedFieldKeepsItsValueAndNullClearsIt() {
        long id = addPet();

        JsonNode renamed =
                visitor.send("PATCH", "/pets/" + id, "{'name':'Miso'}").body();
        JsonNode cleared =
                visitor.graphQl("mutation { updatePet(id: %d, description: null) { name description } }".formatted(id));

        assertThat(renamed.get("description").asString()).isEqualTo("Shy");
        assertThat(cleared.get("updatePet")).isEqualTo(json("{'name':'Miso','description':null}"));
        assertThat(visitor.send("PATCH", "/pets/" + id, "{'name':null}").status())
                .isEqualTo(400);
    }

    @Test
    void removedPetIsGone() {
        long id = addPet();

        assertThat(visitor.send("DELETE", "/pets/" + id, "{}").status()).isEqualTo(204);
        assertThat(visitor.get("/pets/" + id).status()).isEqualTo(404);
        assertThat(visitor.send("DELETE", "/pets/" + id, "{}").status()).isEqualTo(404);
    }

    @Test
    void profileChangesAreValidatedAndKept() {
        assertThat(visitor.send("PATCH", "/me", "{'email':'nowhere'}")
                        .body()
                        .get("errors")
                        .propertyNames())
                .containsExactly("email");

        assertThat(visitor.send("PATCH", "/me", "{'email':null}").status()).isEqualTo(200);
        assertThat(visitor.get("/users").body().get(0))
                .isEqualTo(json("{'id':'admin','displayName':'Sample admin','email':null,'roles':['admin']}"));
    }

    @Test
    void changesReachEventStreamsAndSubscriptions() {
        long id = addPet();
        Inbox stream = visitor.listen("/pets/events");
        Inbox subscription =
                visitor.subscribe("subscription { petEvents { __typename ... on PetChanged { pet { name } } } }");

        // A response's headers may arrive before its handler has subscribed.
        await().until(() -> {
            visitor.send("PATCH", "/pets/" + id, "{'name':'Tofu'}");
            return !stream.isEmpty() && !subscription.isEmpty();
        });

        JsonNode event = stream.next();
        assertThat(event.get("kind").asString()).isEqualTo("changed");
        assertThat(event.at("/pet/name").asString()).isEqualTo("Tofu");
        assertThat(subscription.next().at("/data/petEvents"))
                .isEqualTo(json("{'__typename':'PetChanged','pet':{'name':'Tofu'}}"));
    }

    @Test
    void petIsSoldOnlyOnce() {
        long id = addPet();

        Reply placed = order("customer", id, COURIER);

        assertThat(placed.status()).isEqualTo(201);
        assertThat(placed.body().get("total").asDouble()).isEqualTo(75.5);
        assertThat(visitor.get("/checkout/orders/" + placed.body().get("id").asString())
                        .body())
                .isEqualTo(placed.body());
        assertThat(order("admin", id, COURIER).status()).isEqualTo(409);
    }

    @Test
    void refusedOrderLeavesThePetOnSale() {
        long id = addPet();

        assertThat(order("nobody", id, COURIER).status()).isEqualTo(403);
        assertThat(order("customer", id, COURIER.replace("12345", "1"))
                        .body()
                        .get("errors")
                        .propertyNames())
                .containsExactly("delivery.zip");
        assertThat(visitor.get("/pets/" + id).body().get("sold").asBoolean()).isFalse();
    }

    @Test
    void ordersJoinTheirCustomerAndPet() {
        order("customer", addPet(), COURIER);
        visitor.graphQl("""
                mutation { placeOrder(petId: %d, delivery: {pickup: {day: "2999-01-01"}}) { id } }
                """.formatted(addPet()));

        JsonNode orders = visitor.graphQl("""
                { listOrders(limit: 2) { customer { id } pet { sold } delivery { ... on Pickup { day } ... on Courier { zip } } } }
                """);

        assertThat(orders.get("listOrders")).isEqualTo(json("""
                [{'customer':{'id':'admin'},'pet':{'sold':true},'delivery':{'day':'2999-01-01'}},
                 {'customer':{'id':'customer'},'pet':{'sold':true},'delivery':{'zip':'12345'}}]
                """));
    }

    @Test
    void orderIsHiddenFromOtherCustomers() {
        String id = order("admin", addPet(), COURIER).body().get("id").asString();
        visitor.as("customer");

        assertThat(visitor.get("/checkout/orders/" + id).status()).isEqualTo(404);
        assertThat(visitor.get("/checkout/orders").text()).doesNotContain(id);
    }

    @Test
    void chatMessageReachesItsRoomOnly() {
        Socket speaker = join("lobby");
        Socket listener = join("lobby");
        Socket elsewhere = join("advice");

        speaker.call("chat.say", "{'room':'lobby','text':'Héllo'}");

        JsonNode heard = listener.inbox().next();
        assertThat(heard.get("type").asString()).isEqualTo("chat.message");
        assertThat(heard.at("/data/text").asString()).isEqualTo("Héllo");
        assertThat(listener.call("chat.history", "{'room':'lobby'}").get("data"))
                .containsExactly(heard.get("data"));
        assertThat(elsewhere.call("chat.history", "{'room':'advice'}").get("data"))
                .isEqualTo(json("[]"));
    }

    @Test
    void onlyListedRoomsAreOpenAndOnlyToMembers() {
        Socket socket = visitor.connect("/chat");

        assertThat(visitor.get("/chat/rooms").body()).isEqualTo(json("['lobby','advice']"));
        assertThat(List.of(
                        socket.send("{'type':'subscribe','room':'staff'}"),
                        socket.call("chat.say", "{'room':'lobby','text':'Hi'}"),
                        visitor.connect("/catalog").send("{'type':'subscribe','room':'lobby'}")))
                .extracting(frame -> frame.at("/data/code").asString())
                .containsOnly("FORBIDDEN");
    }

    @Test
    void announcementOverRestReachesTheSocket() {
        Socket socket = visitor.connect("/chat");

        assertThat(visitor.send("POST", "/chat/announcements", "{'text':'Closing soon'}")
                        .status())
                .isEqualTo(204);
        assertThat(socket.inbox().next().get("data")).isEqualTo(json("{'text':'Closing soon'}"));
    }

    @Test
    void graphiQlIsServed() {
        assertThat(visitor.get("/graphiql?path=/graphql").text()).contains("GraphiQL");
    }

    private long addPet() {
        return visitor.send("POST", "/pets", NEW_PET).body().get("id").asLong();
    }

    private Reply order(String customerId, long petId, String delivery) {
        visitor.as(customerId);
        Reply placed =
                visitor.send("POST", "/checkout/orders", "{'petId':%d,'delivery':%s}".formatted(petId, delivery));
        visitor.as(ADMIN);
        return placed;
    }

    private Socket join(String room) {
        Socket socket = visitor.connect("/chat");
        assertThat(socket.send("{'type':'subscribe','room':'%s'}".formatted(room))
                        .get("type")
                        .asString())
                .isEqualTo("subscribed");
        return socket;
    }
}
