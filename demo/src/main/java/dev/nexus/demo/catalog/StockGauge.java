package dev.nexus.demo.catalog;

import dev.nexus.Describe;
import dev.nexus.jobs.AsStartupTask;
import dev.nexus.jobs.AsWorker;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;

/** Keeps the metric {@code shop.stock} current, so that reading it costs no query. */
@Component
class StockGauge {

    private final AtomicLong onSale = new AtomicLong();
    private final JdbcClient database;
    private final PetFeed feed;

    StockGauge(JdbcClient database, PetFeed feed, MeterRegistry meters) {
        this.database = database;
        this.feed = feed;
        Gauge.builder("shop.stock", onSale, AtomicLong::get)
                .description("Pets on sale")
                .register(meters);
    }

    @AsStartupTask(name = "count-stock")
    public void count() {
        onSale.set(database.sql("select count(*) from pet where not sold")
                .query(Long.class)
                .single());
    }

    @AsWorker(name = "follow-stock", restart = true)
    @Describe("Counts the pets on sale again when the catalog changes")
    public Flux<PetEvent> follow() {
        return feed.events()
                .sample(Duration.ofMillis(250))
                .publishOn(Schedulers.boundedElastic())
                .doOnNext(change -> count());
    }
}
