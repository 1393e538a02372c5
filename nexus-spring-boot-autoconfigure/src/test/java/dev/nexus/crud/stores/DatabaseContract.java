package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.crud.Store;
import dev.nexus.crud.StoreChange;
import dev.nexus.support.RunningApp;
import dev.nexus.support.servers.ScratchDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.data.repository.CrudRepository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import reactor.core.Disposable;

/** What a store over a repository does besides. */
abstract class DatabaseContract extends StoreContract {

    private ScratchDatabase database;

    RunningApp start(ScratchDatabase empty, Class<?> stores) {
        database = empty;
        return RunningApp.start(List.of(Databases.class, stores), "test.database=" + empty.url());
    }

    @AfterAll
    @Override
    void stopApp() {
        super.stopApp();
        if (database != null) {
            database.close();
        }
    }

    @Test
    void uniqueViolationIsAConflictThatShowsNoSql() {
        note("Taken", 1);
        String other = note("Free", 1);

        assertThat(List.of(
                        send("POST", "/notes", "{'title':'Taken','stars':1,'tags':[]}"),
                        send("PATCH", other, "{'title':'Taken','tags':[]}")))
                .allSatisfy(reply -> {
                    assertThat(reply.status()).isEqualTo(409);
                    assertThat(reply.json().get("error").asString())
                            .isEqualTo("A value that must be unique is already in use");
                });
        assertThat(get(other).get("tags")).hasSize(2);
    }

    @Test
    void deletingARowThatAnotherRefersToIsAConflict() {
        long id = post("/tickets", "{'amount':1}").get("id").asLong();
        database.execute(
                "create table stub (ticket_id bigint references ticket (id)); insert into stub values (" + id + ")");
        try {
            assertThat(send("DELETE", "/tickets/" + id, "").status()).isEqualTo(409);
            assertThat(get("/tickets").get("total").asInt()).isEqualTo(1);
        } finally {
            database.execute("drop table stub");
        }
    }

    @Test
    void valueThatTheDatabaseRefusesIsInvalidInput() {
        String path = note("Plan", 1);

        assertThat(Stream.of("{'title':'" + "x".repeat(300) + "'}", "{'stars':-1}"))
                .allSatisfy(change ->
                        assertThat(send("PATCH", path, change).status()).isEqualTo(400));
    }

    @Test
    void pageTakesTwoQueriesAndTheDatabaseCutsIt() {
        IntStream.range(0, 8).forEach(number -> post("/counters", "{'amount':1}"));

        List<String> queries =
                app.bean(Databases.class).statementsOf(() -> get("/counters?limit=3&offset=2&sort=-amount"));

        assertThat(queries).hasSize(2);
        assertThat(queries.get(0)).containsIgnoringCase("order by").containsIgnoringCase("offset");
        assertThat(queries.get(1)).containsIgnoringCase("count(");
    }

    @Test
    void changesJoinTheCallersTransaction() {
        String path = note("Plan", 1);
        UUID id = UUID.fromString(get(path).get("id").asString());

        inTransaction().executeWithoutResult(status -> {
            store("notes").update(id, note -> with(note, "stars", 2));
            store("labels").create(entity("labels", "{'amount':1}"));
            status.setRollbackOnly();
        });

        assertThat(get(path).get("stars").asInt()).isEqualTo(1);
        assertThat(get("/labels").get("total").asInt()).isZero();
    }

    @Test
    void changeIsStreamedOnlyOnceItIsCommitted() {
        List<StoreChange<Object, Object>> changes = new ArrayList<>();
        Disposable listening = store("labels").changes().subscribe(changes::add);

        for (boolean commit : List.of(false, true)) {
            inTransaction().executeWithoutResult(status -> {
                store("labels").create(entity("labels", "{'amount':%d}".formatted(commit ? 2 : 1)));
                assertThat(changes).isEmpty();
                if (!commit) {
                    status.setRollbackOnly();
                }
            });
        }
        listening.dispose();

        assertThat(changes).extracting("entity.amount").containsExactly(2);
    }

    @Test
    void updateSeesAChangeMadeSinceItsTransactionReadTheRow() {
        Store<Object, Object> counters = store("counters");
        long id = post("/counters", "{'amount':1}").get("id").asLong();

        inTransaction().executeWithoutResult(status -> {
            assertThat(counters.find(id)).isPresent();
            patch("/counters/" + id, "{'amount':10}");
            counters.update(id, counter -> with(counter, "amount", (int) field(counter, "amount") + 1));
        });

        assertThat(get("/counters/" + id).get("amount").asInt()).isEqualTo(11);
    }

    @Test
    void storesThatCountIdsApartStillCreateEverything() {
        CrudRepository<?, ?> repository = app.context().getBean(ticketRepository());
        List<Store<Object, Object>> processes = List.of(Store.of(repository), Store.of(repository));

        together(8, number -> processes.get(number % 2).create(entity("tickets", "{'amount':1}")));

        assertThat(repository.count()).isEqualTo(8);
    }

    abstract Class<? extends CrudRepository<?, ?>> ticketRepository();

    private TransactionTemplate inTransaction() {
        return new TransactionTemplate(app.context().getBean("ownTransactions", PlatformTransactionManager.class));
    }
}
