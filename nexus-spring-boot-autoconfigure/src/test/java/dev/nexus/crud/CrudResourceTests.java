package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.SocketClient;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@OnBothHosts
class CrudResourceTests extends LibraryFixture {

    @Test
    void entityLivesFromCreateToDelete() {
        Http.Reply created = send("POST", "/blog-posts", "{'title':'Hello'}");
        String location = created.header("Location");
        assertThat(created.status()).isEqualTo(201);
        assertThat(location)
                .isEqualTo("/blog-posts/" + created.json().path("id").asLong());
        assertThat(http.get(location).json()).isEqualTo(created.json());
        assertThat(created.json().path("status").asString()).isEqualTo("draft");

        assertThat(send("DELETE", location, "").status()).isEqualTo(204);
        assertThat(List.of(http.get(location), send("PATCH", location, "{}"), send("DELETE", location, "")))
                .allMatch(reply -> reply.status() == 404);
    }

    @Test
    void clientCannotSetWhatTheStoreOwns() {
        String id = UUID.randomUUID().toString();
        JsonNode note = send(
                        "POST",
                        "/notes",
                        "{'id':'%s','heading':'a','pinned':true,'stars':0,'version':9,'createdAt':'2000-01-01T00:00:00Z','secret':'x'}"
                                .formatted(id))
                .json();
        assertThat(note.path("id").asString()).hasSize(36).isNotEqualTo(id);
        assertThat(note.path("version").asInt()).isZero();
        assertThat(note.path("createdAt").asString()).doesNotStartWith("2000");

        JsonNode patched = send(
                        "PATCH", "/notes/" + note.path("id").asString(), "{'id':'%s','createdAt':null}".formatted(id))
                .json();
        assertThat(patched.path("id")).isEqualTo(note.path("id"));
        assertThat(patched.path("createdAt")).isEqualTo(note.path("createdAt"));
        assertThat(send("POST", "/blog-posts", "{'views':7}")
                        .json()
                        .path("views")
                        .asInt())
                .isZero();
    }

    @Test
    void listIsClampedSortedAndStable() {
        Store<Library.BlogPost, Long> posts = store("posts");
        posts.list(new ListOptions(100, 0, List.of())).items().forEach(post -> posts.delete(post.id));
        Stream.of("b", "a", "b", "c").forEach(title -> send("POST", "/blog-posts", "{'title':'" + title + "'}"));

        JsonNode page =
                http.get("/blog-posts?sort=-title,%20status&limit=2&offset=1").json();
        assertThat(page.findValuesAsString("title")).containsExactly("b", "b");
        assertThat(page.at("/items/0/id").asLong())
                .isLessThan(page.at("/items/1/id").asLong());
        assertThat(((ObjectNode) page).without("items")).isEqualTo(json("{'total':4,'limit':2,'offset':1}"));
        assertThat(Stream.of("", "?limit=0&offset=-3", "?limit=101")
                        .map(query -> http.get("/blog-posts" + query).json())
                        .map(all -> all.path("limit") + "/" + all.path("offset")))
                .containsExactly("20/0", "1/0", "100/0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"secret", "title", "length", "place", "tags", "id;drop", "-"})
    void sortTakesOnlyVisibleStoredScalarsByWireName(String sort) {
        assertThat(http.get("/notes?sort=" + sort).json().at("/errors/sort/0").asString())
                .endsWith("it takes id, heading, body, pinned, stars, version, createdAt");
    }

    @Test
    void graphQlHasTheSameActions() {
        String id = graphQl("mutation { createNote(heading: 'a', pinned: true, stars: 1) { id } }")
                .at("/data/createNote/id")
                .asString();
        assertThat(graphQl("{ getNote(id: '%s') { heading } }".formatted(id)).path("data"))
                .isEqualTo(json("{'getNote':{'heading':'a'}}"));
        assertThat(graphQl("{ listNotes(limit: 1, sort: '-createdAt') { items { id } limit } }")
                        .at("/data/listNotes/items/0/id")
                        .asString())
                .isEqualTo(id);
        assertThat(graphQl("mutation { deleteNote(id: '%s') }".formatted(id))
                        .at("/data/deleteNote")
                        .asBoolean())
                .isTrue();
        assertThat(graphQl("mutation { deleteNote(id: '%s') }".formatted(id))
                        .at("/errors/0/extensions/code")
                        .asString())
                .isEqualTo("NOT_FOUND");
    }

    @Test
    void resolverKeepsTenantsApartAndRestCanBeOff() {
        graphQl("mutation { createPerson(name: 'a') { id } }", "X-Tenant", "one");
        assertThat(graphQl("{ listPeople { total } }", "X-Tenant", "one")
                        .at("/data/listPeople/total")
                        .asInt())
                .isEqualTo(1);
        assertThat(graphQl("{ listPeople { total } }", "X-Tenant", "two")
                        .at("/data/listPeople/total")
                        .asInt())
                .isZero();
        assertThat(http.get("/people").status()).isEqualTo(404);
    }

    @Test
    void guardsCoverEveryActionAndWritesNeedMore() {
        assertThat(http.get("/categories").status()).isEqualTo(401);
        assertThat(http.get("/categories", as("read")).status()).isEqualTo(200);
        assertThat(send("DELETE", "/categories/x", "", as("read")).status()).isEqualTo(403);
        assertThat(send("DELETE", "/categories/x", "", as("write")).status()).isEqualTo(403);
        assertThat(send("DELETE", "/categories/x", "", as("read-write")).status())
                .isEqualTo(404);
    }

    @Test
    void ownHandlerReplacesOneActionEverywhereAndKeepsTheGuards() {
        assertThat(graphQl("mutation { createCategory(name: 'toys') { name } }", as("read-write"))
                        .at("/data/createCategory/name")
                        .asString())
                .isEqualTo("by hand");
        assertThat(http.get("/categories/any", as("read")).json().path("name").asString())
                .isEqualTo("fixed");
        assertThat(send("POST", "/categories", "{'name':'toys'}", as("read-write"))
                        .status())
                .isEqualTo(409);
        assertThat(send("POST", "/categories", "{'name':'food'}", as("read")).status())
                .isEqualTo(403);
        assertThat(http.get("/categories/any").status()).isEqualTo(401);
    }

    @Test
    void liveResourceAnnouncesEachChange() {
        try (SocketClient client = SocketClient.connect(http.port(), "/notes")) {
            Http.Reply created = send("POST", "/notes", "{'heading':'a','pinned':true,'stars':0}");
            assertThat(client.next("notes.created").path("data")).isEqualTo(created.json());
            send("PATCH", created.header("Location"), "{'stars':9}");
            JsonNode updated =
                    send("PATCH", created.header("Location"), "{'stars':2}").json();
            assertThat(client.next("notes.updated").path("data")).isEqualTo(updated);
            send("DELETE", created.header("Location"), "");
            assertThat(client.next("notes.deleted").path("data")).isEqualTo(json("{'id':" + updated.path("id") + "}"));
        }
    }

    @Test
    void liveEventsReachOnlyReadersEvenOnAnOpenPath() {
        try (SocketClient reader = SocketClient.connect(http.port(), "/categories", as("read"));
                SocketClient other = SocketClient.connect(http.port(), "/categories", as("write"));
                SocketClient stranger = SocketClient.connect(http.port(), "/categories")) {
            send("POST", "/categories", "{'name':'live'}", as("read-write"));
            reader.next("categories.created");
            other.expectNothing();
            stranger.expectNothing();
        }
    }

    @Test
    void liveEventWaitsForTheCommit() {
        Store<Library.Category, String> categories = store("categories");
        TransactionTemplate transaction = new TransactionTemplate(new EmptyTransactions());
        try (SocketClient reader = SocketClient.connect(http.port(), "/categories", as("read"))) {
            transaction.executeWithoutResult(status -> {
                categories.create(new Library.Category(null, "rolled back"));
                status.setRollbackOnly();
            });
            transaction.executeWithoutResult(status -> {
                categories.create(new Library.Category(null, "committed"));
                reader.expectNothing();
            });
            assertThat(reader.next("categories.created").at("/data/name").asString())
                    .isEqualTo("committed");
        }
    }
}
