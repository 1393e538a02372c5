package dev.nexus.dashboard;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import dev.nexus.NexusModule;
import dev.nexus.Use;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.jobs.AsCron;
import dev.nexus.jobs.AsWorker;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.DeadLetterException;
import dev.nexus.pubsub.Topic;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.resource.BackingResource;
import dev.nexus.resource.ResourceProvider;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** A small application with one of everything that the dashboard shows. */
public final class Shop {

    public static final List<Class<?>> BEANS =
            List.of(Pets.class, Mailer.class, Warehouse.class, Accounts.class, Audit.class);

    private Shop() {}

    @AsTopic("pet.sold")
    public record Sold(String petName) {}

    @NexusModule(value = "pets", description = "What is for sale")
    public static class Pets {

        private final Topic<Sold> sold;
        private final Warehouse warehouse;

        Pets(Topic<Sold> sold, Warehouse warehouse) {
            this.sold = sold;
            this.warehouse = warehouse;
        }

        @AsRest("GET /pets/{id}")
        @AsQuery
        @AsWs(path = "/live", type = "pet.get")
        @Use(Audit.class)
        public String getPet(@Min(1) int id) {
            if (id == 13) {
                throw new IllegalStateException("The <b>cage</b> is empty");
            }
            return warehouse.nameOf(id);
        }

        @AsRest("POST /sales")
        @RateLimit(limit = 100, per = RateLimit.Per.IP)
        public void sell(String petName) {
            sold.publish(new Sold(petName));
        }

        @AsRest("GET /ledger")
        @Requires("admin")
        public String ledger(Identity caller) {
            return caller.id();
        }

        @AsRest("GET /echo")
        public String echo(Call call, ServerWebExchange exchange, @Nullable String text) {
            return String.join(
                    "|",
                    text,
                    call.header("Authorization"),
                    call.header("X-Nexus-Token"),
                    call.clientIp(),
                    exchange.getAttribute("filtered"));
        }

        @AsCron(name = "restock", schedule = "0 0 1 1 *")
        public void restock() {}
    }

    @NexusModule("mail")
    public static class Mailer {

        @AsSubscriber("receipt")
        public void sendReceipt(Sold sale) {
            if (sale.petName().startsWith("bad")) {
                throw new DeadLetterException("No address");
            }
        }

        @AsWorker(name = "postman")
        public void walk() throws InterruptedException {
            new CountDownLatch(1).await();
        }
    }

    @Component("warehouse")
    public static class Warehouse implements ResourceProvider, HealthIndicator {

        volatile boolean open = true;

        String nameOf(int id) {
            return "Pet " + id;
        }

        @Override
        public List<BackingResource> resources() {
            return List.of(BackingResource.of("warehouse", BackingResource.Kind.DATABASE));
        }

        @Override
        public Health health() {
            return (open ? Health.up() : Health.down()).build();
        }
    }

    /** Takes {@code key-of-NAME} for the identity NAME, which has its name as its role. */
    public static class Accounts implements IdentityResolver {

        @Override
        public Mono<Identity> resolve(String token) {
            String name = token.replaceFirst("^key-of-", "");
            return name.equals(token)
                    ? Mono.empty()
                    : Mono.just(Identity.of(name, name).withDetails(token));
        }
    }

    @Component("audit")
    public static class Audit implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            return next;
        }
    }
}
