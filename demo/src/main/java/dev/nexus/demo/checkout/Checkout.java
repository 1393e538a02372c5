package dev.nexus.demo.checkout;

import dev.nexus.Arg;
import dev.nexus.AsField;
import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.Describe;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.AuthRequired;
import dev.nexus.demo.catalog.AlreadySold;
import dev.nexus.demo.catalog.Pet;
import dev.nexus.demo.catalog.Pets;
import dev.nexus.demo.users.User;
import dev.nexus.demo.users.Users;
import dev.nexus.pubsub.Topic;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

@Service
@AuthRequired
public class Checkout {

    private final Users users;
    private final Pets pets;
    private final OrderBook book;
    private final Topic<OrderPlaced> placedOrders;

    Checkout(Users users, Pets pets, OrderBook book, Topic<OrderPlaced> placedOrders) {
        this.users = users;
        this.pets = pets;
        this.book = book;
        this.placedOrders = placedOrders;
    }

    @AsRest("POST /orders")
    @AsMutation
    @AsGrpc
    @Describe("Buys a pet, unless someone else already has")
    public Order placeOrder(NewOrder order, Identity caller) throws AlreadySold {
        User customer = users.findUsers(Set.of(caller.id()), caller).stream()
                .findFirst()
                .orElseThrow(() -> NexusException.forbidden("Only a customer can order"));
        Pet pet = pets.sell(order.petId());
        Order placed =
                new Order(UUID.randomUUID(), customer.id(), pet.id(), pet.price(), order.delivery(), Instant.now());
        book.add(placed);
        placedOrders.publish(new OrderPlaced(placed.id(), customer.id(), pet.name(), placed.total()));
        return placed;
    }

    @AsRest("GET /orders/{id}")
    @AsQuery
    @AsGrpc
    public Optional<Order> getOrder(UUID id, Identity caller) {
        return book.find(id).filter(visibleTo(caller));
    }

    @AsRest("GET /orders")
    @AsQuery
    @AsGrpc
    @Describe("Lists the caller's orders, or for an admin everyone's, newest first")
    public List<Order> listOrders(@Arg(defaultValue = "20") @Min(1) @Max(100) int limit, Identity caller) {
        return book.latest(visibleTo(caller), limit);
    }

    private static Predicate<Order> visibleTo(Identity caller) {
        return order -> caller.has("admin") || order.customerId().equals(caller.id());
    }

    /** Asks {@code users} once, however many orders a query returns. */
    @AsField
    public Map<Order, User> customer(List<Order> orders, Identity caller) {
        Set<String> ids = orders.stream().map(Order::customerId).collect(Collectors.toSet());
        Map<String, User> customers =
                users.findUsers(ids, caller).stream().collect(Collectors.toMap(User::id, user -> user));
        Map<Order, User> byOrder = new HashMap<>();
        for (Order order : orders) {
            User customer = customers.get(order.customerId());
            if (customer != null) {
                byOrder.put(order, customer);
            }
        }
        return byOrder;
    }

    @AsField
    @Describe("The pet, or null once it has left the catalog")
    public Optional<Pet> pet(Order order) {
        return pets.getPet(order.petId());
    }
}
