package dev.nexus.crud.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.ErrorCode;
import dev.nexus.crud.Filter;
import dev.nexus.crud.ListOptions;
import dev.nexus.crud.ListPage;
import dev.nexus.crud.Store;
import dev.nexus.support.Http;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** What every store does, over HTTP and through its interface. */
abstract class StoreContract extends StoreFixture {

    @ParameterizedTest
    @ValueSource(strings = {"counters", "tokens", "labels", "tickets"})
    void everyKindOfIdIsAssignedAndLeadsToItsEntity(String name) {
        Http.Reply created = send("POST", "/" + name, "{'amount':1}");
        JsonNode other = post("/" + name, "{'amount':2}");
        String path = created.header("Location");

        assertThat(created.status()).as(created.text()).isEqualTo(201);
        assertThat(created.json().get("id")).isNotEqualTo(other.get("id"));
        assertThat(created.json().get("createdAt").isString()).isTrue();
        assertThat(get(path)).isEqualTo(created.json());
        assertThat(patch(path, "{'amount':0}").get("amount").asInt()).isZero();
        assertThat(send("DELETE", path, "").status()).isEqualTo(204);
        assertThat(List.of(app.http().get(path), send("PATCH", path, "{'amount':3}"), send("DELETE", path, "")))
                .extracting(Http.Reply::status)
                .containsOnly(404);
        assertThat(get("/" + name).get("items")).containsExactly(other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"counters", "tokens", "labels", "tickets"})
    void createNeverOverwrites(String name) {
        Object first = store(name).create(entity(name, "{'amount':1}"));

        assertFails(ErrorCode.CONFLICT, () -> store(name).create(with(first, "amount", 2)));
        post("/" + name, "{'id':'%s','amount':3}".formatted(field(first, "id")));

        assertThat(field(store(name).find(field(first, "id")).orElseThrow(), "amount"))
                .isEqualTo(1);
    }

    @Test
    void chosenIdIsKeptAndLaterOnesAvoidIt() {
        Object chosen = store("tickets").create(entity("tickets", "{'id':5000,'amount':1}"));

        assertThat(field(chosen, "id")).isEqualTo(5000L);
        assertThat(field(chosen, "createdAt")).isNotNull();
        assertThat(post("/tickets", "{'amount':1}").get("id").asLong()).isGreaterThan(5000);
    }

    @Test
    void concurrentCreatesAllGetTheirOwnNumber() {
        assertThat(together(12, number -> post("/tickets", "{'amount':1}").get("id")))
                .doesNotHaveDuplicates();
    }

    @Test
    void pagesStartAtAnyOffsetInAStableOrder() {
        List<Long> ids = IntStream.range(0, 11)
                .mapToObj(number -> post("/counters", "{'amount':%d}".formatted(number % 2))
                        .get("id")
                        .asLong())
                .toList();
        List<Long> ordered = IntStream.of(1, 3, 5, 7, 9, 0, 2, 4, 6, 8, 10)
                .mapToObj(ids::get)
                .toList();

        for (int offset : new int[] {0, 1, 3, 4, 7, 9, 11, 50, Integer.MAX_VALUE}) {
            JsonNode page = get("/counters?sort=-amount&limit=4&offset=" + offset);
            assertThat(page.get("items").findValues("id").stream()
                            .map(JsonNode::asLong)
                            .toList())
                    .isEqualTo(ordered.stream().skip(offset).limit(4).toList());
            assertThat(page.get("total").asInt()).isEqualTo(11);
        }
    }

    @Test
    void sortTakesSeveralKeysButNothingHiddenOrNested() {
        note("b", 1);
        note("c", 2);
        note("a", 1);

        assertThat(get("/notes?sort=-stars,title").findValuesAsString("title")).containsExactly("c", "a", "b");
        assertThat(app.http().get("/notes?sort=secret").status()).isEqualTo(400);
        assertThat(app.http().get("/notes?sort=tags").status()).isEqualTo(400);
        assertThat(store("notes").canSortBy("tags")).isFalse();
    }

    @Test
    void filterNarrowsThePageAndItsTotal() {
        IntStream.range(0, 7).forEach(number -> note((number < 6 ? "Plan " : "Other ") + number, number % 2));
        Filter filter = Filter.search(" pLAN ", "body", "title").and("stars", 0).and("body", null);

        ListPage<Object> page = store("notes").list(ListOptions.of(1, 1, "-title", "title"), filter);

        assertThat(page.items()).extracting("title").containsExactly("Plan 2");
        assertThat(page.total()).isEqualTo(3);
        assertThat(store("notes").findBy("title", "Plan 3").map(note -> field(note, "stars")))
                .contains(1);
        assertThat(store("notes").findBy("title", "plan 3")).isEmpty();
        assertThatThrownBy(() -> store("notes").findBy("tags", "a")).hasMessageContaining("cannot be filtered by tags");
    }

    @Test
    void searchHasNoWildcards() {
        List<String> signs = List.of("%", "_", "!", "\\", "*", "?", "[", "]", "^", "'", ".");
        signs.forEach(sign -> store("notes").create(with(entity("notes", "{'tags':[]}"), "title", "a" + sign + "z")));

        assertThat(signs)
                .allSatisfy(sign -> assertThat(store("notes")
                                .list(ListOptions.of(null, null, null), Filter.search(sign + "Z", "title"))
                                .items())
                        .extracting("title")
                        .containsExactly("a" + sign + "z"));
    }

    @Test
    void patchKeepsClearsAndReturnsWhatIsStored() {
        String path = note("Plan", 3);
        JsonNode before = get(path);

        JsonNode after = patch(path, "{'stars':0,'body':null,'createdAt':'2001-01-01T00:00:00Z'}");

        assertThat(after).isEqualTo(get(path));
        assertThat(after.get("stars").asInt()).isZero();
        assertThat(after.get("body").isNull()).isTrue();
        assertThat(List.of("title", "tags", "createdAt"))
                .allSatisfy(kept -> assertThat(after.get(kept)).isEqualTo(before.get(kept)));
        assertThat(after.get("version").asLong())
                .isEqualTo(before.get("version").asLong() + 1);
        assertThat(after.get("updatedAt")).isNotEqualTo(before.get("updatedAt"));
    }

    @Test
    void collectionIsReplacedWholeAndShownOnEveryTransport() {
        String path = note("Plan", 3);

        assertThat(patch(path, "{'tags':['c']}").get("tags").toString()).isEqualTo("[\"c\"]");
        assertThat(get("/notes").at("/items/0/tags").toString()).isEqualTo("[\"c\"]");
        assertThat(post("/graphql", "{'query':'{ listNotes { items { tags } } }'}")
                        .at("/data/listNotes/items/0/tags")
                        .toString())
                .isEqualTo("[\"c\"]");
    }

    @Test
    void hiddenPropertySurvivesAPatch() {
        Object id = field(
                store("notes").create(with(entity("notes", "{'title':'Plan','tags':[]}"), "secret", "Kept")), "id");

        assertThat(patch("/notes/" + id, "{'stars':1}").has("secret")).isFalse();
        assertThat(field(store("notes").find(id).orElseThrow(), "secret")).isEqualTo("Kept");
    }

    @Test
    void failedChangeStoresNothing() {
        String path = note("Plan", 3);
        JsonNode before = get(path);
        UUID id = UUID.fromString(before.get("id").asString());

        assertThat(send("PATCH", path, "{'title':' ','stars':1,'tags':['c']}").status())
                .isEqualTo(400);
        assertThatThrownBy(() -> store("notes").update(id, note -> with(note, "id", UUID.randomUUID())))
                .hasMessage("An update must not change the id");

        assertThat(get("/notes").get("items")).containsExactly(before);
    }

    @Test
    void staleVersionIsAConflict() {
        String path = note("Plan", 3);
        UUID id = UUID.fromString(get(path).get("id").asString());
        Object stale = store("notes").find(id).orElseThrow();
        String change = "{'stars':%d,'version':" + field(stale, "version") + "}";

        patch(path, change.formatted(4));

        assertThat(send("PATCH", path, change.formatted(5)).status()).isEqualTo(409);
        assertFails(ErrorCode.CONFLICT, () -> store("notes").update(id, current -> stale));
        assertThat(get(path).get("stars").asInt()).isEqualTo(4);
    }

    @Test
    void concurrentPatchesOfDifferentPropertiesAllLast() {
        String path = note("Plan", 0);
        for (int round = 1; round <= 5; round++) {
            List<String> changes = Stream.of("{'stars':#}", "{'title':'#'}", "{'body':'#'}", "{'tags':['#']}")
                    .map(withRound(round))
                    .toList();

            together(changes.size(), number -> patch(path, changes.get(number)));

            assertThat(Stream.of("/stars", "/title", "/body", "/tags/0").map(get(path)::at))
                    .extracting(JsonNode::asString)
                    .containsOnly(String.valueOf(round));
        }
    }

    private static UnaryOperator<String> withRound(int round) {
        return change -> change.replace("#", String.valueOf(round));
    }

    @Test
    void onlyOneOfSeveralPatchesOfOneVersionWins() {
        String path = note("Plan", 0);
        String change = "{'stars':%d,'version':" + get(path).get("version") + "}";

        assertThat(together(
                        4,
                        number -> send("PATCH", path, change.formatted(number + 1))
                                .status()))
                .containsExactlyInAnyOrder(200, 409, 409, 409);
    }

    @Test
    void concurrentUpdatesWithoutAVersionTakeTurns() {
        Store<Object, Object> counters = store("counters");
        Object id = field(counters.create(entity("counters", "{'amount':0}")), "id");

        together(16, number -> counters.update(id, c -> with(c, "amount", (int) field(c, "amount") + 1)));

        assertThat(field(counters.find(id).orElseThrow(), "amount")).isEqualTo(16);
    }

    @Test
    void updateNeverBringsBackWhatIsDeletedAndOneDeleteWins() {
        for (int round = 0; round < 10; round++) {
            String path = "/labels/" + post("/labels", "{'amount':0}").get("id").asString();

            List<Integer> statuses = together(
                    4,
                    number -> send(number < 2 ? "DELETE" : "PATCH", path, "{'amount':1}")
                            .status());

            assertThat(statuses.subList(0, 2)).containsExactlyInAnyOrder(204, 404);
            assertThat(statuses.subList(2, 4)).isSubsetOf(200, 404);
            assertThat(get("/labels").get("total").asInt()).isZero();
        }
    }
}
