package dev.nexus.demo.checkout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/** Keeps the latest orders in memory, and forgets the oldest when it is full. */
@Component
class OrderBook {

    private static final int MAX_ORDERS = 1000;

    private final Deque<Order> newestFirst = new ArrayDeque<>();

    synchronized void add(Order order) {
        if (newestFirst.size() == MAX_ORDERS) {
            newestFirst.removeLast();
        }
        newestFirst.addFirst(order);
    }

    synchronized Optional<Order> find(UUID id) {
        return newestFirst.stream().filter(order -> order.id().equals(id)).findFirst();
    }

    synchronized List<Order> latest(Predicate<Order> wanted, int limit) {
        return newestFirst.stream().filter(wanted).limit(limit).toList();
    }
}
