package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.Call;
import dev.nexus.Middleware;
import dev.nexus.NexusException;
import dev.nexus.Use;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A resource over a store written by hand, with a limit and middleware on its bean method. */
class OwnStoreTests {

    private static RunningApp app;

    record Word(String id, String text, int uses) {}

    /** Keeps words in the order of their ids, and can sort by nothing else. */
    static class Words implements Store<Word, String> {

        private final Map<String, Word> words = new TreeMap<>();

        @Override
        public synchronized ListPage<Word> list(ListOptions options) {
            List<Word> all = new ArrayList<>(words.values());
            if (options.sort().get(0).descending()) {
                Collections.reverse(all);
            }
            return ListPage.of(
                    all.stream().skip(options.offset()).limit(options.limit()).toList(), all.size(), options);
        }

        @Override
        public boolean canSortBy(String property) {
            return property.equals("id");
        }

        @Override
        public synchronized Optional<Word> find(String id) {
            return Optional.ofNullable(words.get(id));
        }

        @Override
        public synchronized Word create(Word draft) {
            Word word = new Word(draft.text().toLowerCase(Locale.ROOT), draft.text(), draft.uses());
            if (words.putIfAbsent(word.id(), word) != null) {
                throw NexusException.conflict("This word is known");
            }
            return word;
        }

        @Override
        public synchronized Optional<Word> update(String id, UnaryOperator<Word> change) {
            return Optional.ofNullable(words.computeIfPresent(id, (key, word) -> change.apply(word)));
        }

        @Override
        public synchronized boolean delete(String id) {
            return words.remove(id) != null;
        }
    }

    static class Journal implements Middleware {

        final List<String> calls = new CopyOnWriteArrayList<>();

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            calls.add(call.operation() + " " + call.transport());
            return next;
        }
    }

    static class Resources {

        @Bean
        @AsCrud
        Words words() {
            return new Words();
        }

        @Bean
        @AsCrud(graphql = true)
        @RateLimit(limit = 2, period = "1h")
        @Use(Journal.class)
        Store<Library.Person, Long> people() {
            return Store.inMemory(Library.Person.class);
        }
    }

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Resources.class, Journal.class));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void storeWrittenByHandServesEveryAction() {
        assertThat(send("POST", "/words", "{'text':'Ice cream','uses':1}").header("Location"))
                .isEqualTo("/words/ice%20cream");
        assertThat(send("POST", "/words", "{'text':'ICE CREAM','uses':2}").status())
                .isEqualTo(409);
        send("POST", "/words", "{'text':'Tea','uses':1}");

        assertThat(send("PATCH", "/words/ice%20cream", "{'uses':0}")
                        .json()
                        .get("uses")
                        .asInt())
                .isZero();
        assertThat(app.http().get("/words?sort=-id").json().findValuesAsString("text"))
                .containsExactly("Tea", "Ice cream");
        assertThat(app.http()
                        .get("/words?sort=uses")
                        .json()
                        .at("/errors/sort/0")
                        .asString())
                .endsWith("it takes id");
        assertThat(send("DELETE", "/words/tea", "").status()).isEqualTo(204);
        assertThat(app.http().get("/words/tea").status()).isEqualTo(404);
    }

    @Test
    void limitAndMiddlewareApplyToEachActionOnBothTransports() {
        app.http().get("/people");
        graphQl("{ listPeople { total } }");

        assertThat(app.http().get("/people").status()).isEqualTo(429);
        assertThat(graphQl("{ listPeople { total } }")
                        .at("/errors/0/extensions/code")
                        .asString())
                .isEqualTo("TOO_MANY_REQUESTS");
        assertThat(send("POST", "/people", "{'name':'Ann'}").status()).isEqualTo(201);
        assertThat(app.bean(Journal.class).calls)
                .containsExactly("People.listPeople REST", "People.listPeople GRAPHQL", "People.createPerson REST");
    }

    @Test
    void idIsNoArgumentOfCreateOnGraphQl() {
        assertThat(graphQl("mutation { createPerson(id: 7) { id } }")
                        .at("/errors/0/message")
                        .asString())
                .contains("id is not a known property");
    }

    private static Http.Reply send(String method, String path, String json) {
        return app.http().json(method, path, json.replace('\'', '"'));
    }

    private static JsonNode graphQl(String query) {
        return send("POST", "/graphql", "{'query':'" + query + "'}").json();
    }
}
