package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A customer's way through the packaged shop, which must be the same however it is deployed. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ShopJourney {

    private static final String ORDER =
            "{'petId':%d,'delivery':{'method':'courier','street':'1 Sample Street','zip':'%s'}}";

    private final List<Visitor> visitors = new ArrayList<>();
    private Units units;

    /** Prepares the processes, which may be one and the same. */
    protected abstract Units deploy(Path data) throws IOException;

    record Units(PackagedShop users, PackagedShop checkout, PackagedShop web) {

        List<PackagedShop> all() {
            return Stream.of(users, checkout, web).distinct().toList();
        }
    }

    @BeforeAll
    void open(@org.junit.jupiter.api.io.TempDir Path data) throws IOException {
        units = deploy(data);
        for (PackagedShop unit : units.all()) {
            unit.launch();
        }
        for (PackagedShop unit : units.all()) {
            unit.awaitStart();
        }
    }

    @AfterAll
    void close() {
        visitors.forEach(Visitor::close);
        units.all().forEach(PackagedShop::close);
    }

    private Visitor at(PackagedShop unit, String token) {
        Visitor visitor = new Visitor(unit.port());
        visitor.as(token);
        visitors.add(visitor);
        return visitor;
    }

    private String signIn(String username) {
        return at(units.users(), null).signIn(username);
    }

    @Test
    void customerBuysAPetOnceAndHearsOfIt() {
        Visitor customer = at(units.checkout(), signIn("customer"));
        Visitor.Socket notifications = customer.connect("/notifications");

        Visitor.Reply placed = customer.send("POST", "/checkout/orders", ORDER.formatted(1, "12345"));

        assertThat(placed.status()).as(placed.text()).isEqualTo(201);
        assertThat(notifications.inbox().next().at("/data/orderId"))
                .isEqualTo(placed.body().get("id"));
        assertThat(customer.graphQl("{ listOrders { customer { displayName } pet { sold } } }")
                        .get("listOrders"))
                .isEqualTo(Visitor.json("[{'customer':{'displayName':'Sample customer'},'pet':{'sold':true}}]"));
        assertThat(customer.send("POST", "/checkout/orders", ORDER.formatted(1, "12345"))
                        .body()
                        .get("code")
                        .asString())
                .isEqualTo("CONFLICT");
    }

    @Test
    void faultsKeepTheirCodes() {
        Visitor customer = at(units.checkout(), signIn("customer"));

        assertThat(customer.send("POST", "/checkout/orders", ORDER.formatted(999, "12345"))
                        .status())
                .isEqualTo(404);
        assertThat(customer.send("POST", "/checkout/orders", ORDER.formatted(2, "1"))
                        .body()
                        .get("errors")
                        .propertyNames())
                .containsExactly("delivery.zip");
        assertThat(customer.send("DELETE", "/pets/2", "{}").status()).isEqualTo(403);
        assertThat(at(units.checkout(), "made-up").get("/checkout/orders").status())
                .isEqualTo(401);
    }

    @Test
    void signingOutCountsEverywhereAndOnlyAServiceCanLookSessionsUp() {
        String token = signIn("admin");
        assertThat(at(units.checkout(), token).get("/checkout/orders").status()).isEqualTo(200);
        assertThat(at(units.users(), token)
                        .send("POST", "/sessions/lookup", "{'token':'%s'}".formatted(token))
                        .status())
                .isEqualTo(403);

        assertThat(at(units.users(), token).send("POST", "/logout", "{}").status())
                .isEqualTo(204);

        assertThat(at(units.checkout(), token).get("/checkout/orders").status()).isEqualTo(401);
    }

    @Test
    void frontEndIsServedByItsUnitAlone() {
        for (PackagedShop unit : units.all()) {
            assertThat(at(unit, null).get("/index.html").status()).isEqualTo(unit.equals(units.web()) ? 200 : 404);
        }
    }
}
