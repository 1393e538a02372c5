package dev.nexus.resource;

import dev.nexus.AsRest;
import dev.nexus.Identity;
import dev.nexus.NexusModule;
import dev.nexus.auth.Identities;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.crud.StoreResolver;
import dev.nexus.jobs.AsCron;
import dev.nexus.jobs.AsStartupTask;
import dev.nexus.jobs.AsWorker;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import reactor.core.publisher.Mono;

/** An application with each way for one part to reach another. */
@NullUnmarked
@Import({
    Warehouse.Shelves.class,
    Warehouse.Stock.class,
    Warehouse.Orders.class,
    Warehouse.Reports.class,
    Warehouse.Mailer.class,
    Warehouse.Upkeep.class,
    Warehouse.Regions.class,
    Warehouse.Tokens.class
})
class Warehouse {

    @AsTopic("stock.low")
    record StockLow(String item) {}

    record Crate(Long id) {}

    record Pallet(Long id) {}

    @Bean
    @Primary
    DataSource dataSource() {
        return new DriverManagerDataSource("jdbc:none:main");
    }

    @Bean
    DataSource archive() {
        return new DriverManagerDataSource("jdbc:none:archive");
    }

    @Bean
    @Primary
    JdbcTemplate jdbc(DataSource source) {
        return new JdbcTemplate(source);
    }

    @Bean
    @DependsOn("jdbc")
    JdbcTemplate archiveJdbc(@Qualifier("archive") DataSource source) {
        return new JdbcTemplate(source);
    }

    @Bean
    @AsCrud
    Store<Crate, Long> crates(@Lazy Shelves shelves) {
        return Store.inMemory(Crate.class);
    }

    @Bean
    @AsCrud
    Store<Pallet, Long> pallets() {
        return Store.inMemory(Pallet.class);
    }

    @Bean
    StoreResolver<Pallet, Long> palletsByTenant(@Qualifier("archiveJdbc") JdbcTemplate jdbc) {
        return call -> Store.inMemory(Pallet.class);
    }

    @Bean
    ResourceProvider mail() {
        return () -> List.of(BackingResource.of("smtp", BackingResource.Kind.OTHER));
    }

    @Bean
    ResourceProvider regional() {
        return () -> List.of(
                BackingResource.of("east", BackingResource.Kind.DATABASE),
                BackingResource.of("west", BackingResource.Kind.DATABASE));
    }

    static class Shelves {

        Shelves(JdbcTemplate jdbc, Topic<StockLow> low) {}
    }

    @NexusModule("stock")
    static class Stock {

        Stock(Store<Crate, Long> crates) {}

        @AsRest("GET /stock")
        public void count() {}
    }

    /** What stands behind {@code Identities} is none of its business. */
    static class Orders {

        Orders(Stock stock, Identities identities) {}

        @AsRest("GET /orders")
        public void list() {}
    }

    static class Tokens implements IdentityResolver {

        Tokens(JdbcTemplate jdbc) {}

        @Override
        public Mono<Identity> resolve(String token) {
            return Mono.empty();
        }
    }

    static class Reports {

        Reports(@Qualifier("archiveJdbc") ObjectProvider<JdbcTemplate> jdbc) {}

        @AsRest("GET /reports")
        public void list() {}
    }

    static class Mailer {

        Mailer(@Qualifier("mail") ResourceProvider mail) {}

        @AsSubscriber
        public void warn(StockLow event) {}
    }

    static class Upkeep {

        @Autowired
        Orders orders;

        @Autowired
        ResourceUsage usage;

        @AsCron(schedule = "-")
        public void sweep() {
            usage.report("east");
        }

        @AsWorker
        public Mono<Void> watch() {
            return Mono.delay(Duration.ofMillis(1)).then(usage.reportReactive("west"));
        }

        @AsStartupTask
        public void prepare() {
            usage.report("smtp");
        }
    }

    static class Regions {

        @Autowired
        ResourceUsage usage;

        @AsRest("GET /plain")
        public void plain() {
            List.of("west", "east", "west", "nowhere\nFORGED").forEach(usage::report);
        }

        @AsRest("GET /reactive")
        public Mono<Void> reactive() {
            usage.report("smtp");
            return Mono.delay(Duration.ofMillis(1)).then(usage.reportReactive("archive"));
        }
    }
}
