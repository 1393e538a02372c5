package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.Http;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class MergePatchTests extends LibraryFixture {

    private final Store<Library.Note, UUID> notes = store("notes");
    private final UUID id = notes.create(new Library.Note(
                    null,
                    "title",
                    "body",
                    true,
                    3,
                    new Library.Place("Oslo", "Main", "1234"),
                    Map.of("a", 1, "b", 2),
                    List.of("x", "y"),
                    "secret",
                    null,
                    null))
            .id();

    private Http.Reply patch(String body) {
        return http.send(
                "PATCH",
                "/notes/" + id,
                "application/merge-patch+json",
                body.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private Library.Note stored() {
        return notes.find(id).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"REST", "GraphQL"})
    void omittedKeepsNullClearsAndEmptyValuesAreReal(String transport) {
        JsonNode answer = transport.equals("REST")
                ? patch(
                                "{'pinned':false,'stars':0,'body':'','place':{'street':null},'counts':{'a':null,'c':3},'tags':['z']}")
                        .json()
                : graphQl(
                        "mutation { updateNote(id: '%s', pinned: false, stars: 0, body: '', place: {street: null}, counts: {a: null, c: 3}, tags: ['z']) { id } }"
                                .formatted(id));
        assertThat(stored())
                .as("%s", answer)
                .isEqualTo(new Library.Note(
                        id,
                        "title",
                        "",
                        false,
                        0,
                        new Library.Place("Oslo", null, "1234"),
                        Map.of("b", 2, "c", 3),
                        List.of("z"),
                        "secret",
                        1L,
                        stored().createdAt()));
    }

    @Test
    void objectThatIsClearedMustComeBackWhole() {
        assertThat(patch("{'place':null}").json().path("place").isNull()).isTrue();
        assertThat(patch("{'place':{'street':'Side'}}").json().path("errors").propertyNames())
                .containsExactly("place.city");
        patch("{'place':{'city':'Bergen','street':null}}");
        assertThat(stored().place()).isEqualTo(new Library.Place("Bergen", null, null));
    }

    @Test
    void mergedEntityIsValidatedWithEveryFaultAndNothingIsStored() {
        Library.Note before = stored();
        assertThat(patch(
                                "{'heading':null,'pinned':null,'stars':6,'body':'new','place':{'city':' '},'counts':{'a':'x'},'tags':7}")
                        .json()
                        .path("errors")
                        .propertyNames())
                .containsExactlyInAnyOrder("heading", "pinned", "stars", "place.city", "counts.a", "tags");
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void staleVersionIsAConflict() {
        assertThat(patch("{'version':0,'stars':1}").json().path("version").asInt())
                .isEqualTo(1);
        assertThat(patch("{'version':0,'stars':2}").status()).isEqualTo(409);
        assertThat(stored().stars()).isEqualTo(1);
    }

    @Test
    void concurrentPatchesAllTakeEffect() {
        List<CompletableFuture<Http.Reply>> calls = IntStream.range(0, 50)
                .mapToObj(i -> http.start(
                        "PATCH",
                        "/notes/" + id,
                        java.net.http.HttpRequest.BodyPublishers.ofString("{\"counts\":{\"k" + i + "\":1}}"),
                        "Content-Type",
                        "application/json"))
                .toList();
        assertThat(calls).allMatch(call -> call.join().status() == 200);
        assertThat(stored().counts()).hasSize(52);
    }

    @Test
    void beanIsPatchedThroughItsSettersAndKeepsWhatIsHidden() {
        Store<Library.BlogPost, Long> posts = store("posts");
        Http.Reply created = send("POST", "/blog-posts", "{'title':'a','status':'live','password':'first'}");
        Supplier<Library.BlogPost> post =
                () -> posts.find(created.json().path("id").asLong()).orElseThrow();

        send("PATCH", created.header("Location"), "{'title':'b'}");
        assertThat(List.of(post.get().title, post.get().status, post.get().passwordHash()))
                .containsExactly("b", "live", "#first");
        assertThat(send("PATCH", created.header("Location"), "{'title':'c','password':'x'}")
                        .json()
                        .path("errors"))
                .isEqualTo(json("{'password':['is too short']}"));
        send("PATCH", created.header("Location"), "{'password':'second'}");
        assertThat(List.of(post.get().title, post.get().passwordHash())).containsExactly("b", "#second");
    }
}
