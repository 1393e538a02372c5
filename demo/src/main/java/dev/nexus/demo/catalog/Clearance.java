package dev.nexus.demo.catalog;

import dev.nexus.Describe;
import dev.nexus.crud.Store;
import dev.nexus.jobs.AsCron;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
class Clearance {

    private final JdbcClient database;
    private final Store<Pet, Long> store;

    Clearance(JdbcClient database, Store<Pet, Long> store) {
        this.database = database;
        this.store = store;
    }

    /** Deletes through the store, so that open pages hear of it. */
    @AsCron(name = "clear-sold-pets", schedule = "${shop.clearance:30 3 * * *}", zone = "Europe/Paris")
    @Describe("Takes the pets that have been sold out of the catalog")
    public void clearSoldPets() {
        database.sql("select id from pet where sold")
                .query((row, number) -> row.getLong("id"))
                .list()
                .forEach(store::delete);
    }
}
