package dev.nexus.crud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.ErrorCode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reactor.test.StepVerifier;

/** Soft deletion, unique values and the stream of changes. */
class BuiltInStoreTests {

    record Post(Long id, String slug, @DeletedDate Instant deletedAt) {}

    record Tag(Long id, String name) {}

    private final Store<Post, Long> posts = Store.inMemory(Post.class, "slug");

    @Test
    void softlyDeletedEntityIsGoneForEveryMethodAndFreesItsValues() {
        Post first = posts.create(post("a"));

        assertThat(posts.delete(first.id())).isTrue();

        assertThat(posts.find(first.id())).isEmpty();
        assertThat(posts.findBy("slug", "a")).isEmpty();
        assertThat(posts.update(first.id(), post -> new Post(post.id(), "b", null)))
                .isEmpty();
        assertThat(posts.delete(first.id())).isFalse();
        Post second = posts.create(post("a"));
        assertThat(posts.list(ListOptions.of(null, null, null))).isEqualTo(new ListPage<>(List.of(second), 1, 20, 0));
    }

    @Test
    void uniqueValueHasOneHolderAtATime() {
        Store<Tag, Long> tags = Store.inMemory(Tag.class, "name");
        long a = tags.create(new Tag(null, "a")).id();
        long b = tags.create(new Tag(null, "b")).id();
        tags.create(new Tag(null, null));
        tags.create(new Tag(null, null));

        assertThatThrownBy(() -> tags.create(new Tag(null, "a")))
                .hasFieldOrPropertyWithValue("code", ErrorCode.CONFLICT);
        assertThatThrownBy(() -> tags.update(b, tag -> new Tag(b, "a")))
                .hasFieldOrPropertyWithValue("code", ErrorCode.CONFLICT);
        assertThat(tags.update(b, tag -> tag)).contains(new Tag(b, "b"));
        tags.delete(a);
        assertThat(tags.update(b, tag -> new Tag(b, "a"))).contains(new Tag(b, "a"));
        assertThat(tags.create(new Tag(null, "b")).name()).isEqualTo("b");
    }

    @Test
    void capacityAndUniqueValuesHoldTogether() {
        Store<Tag, Long> tags = Store.inMemory(Tag.class, 2, "name");
        tags.create(new Tag(null, "a"));

        assertThatThrownBy(() -> tags.create(new Tag(null, "a")))
                .hasFieldOrPropertyWithValue("code", ErrorCode.CONFLICT);
        tags.create(new Tag(null, "b"));
        assertThatThrownBy(() -> tags.create(new Tag(null, "c")))
                .hasFieldOrPropertyWithValue("code", ErrorCode.UNAVAILABLE);
    }

    @Test
    void filtersWithTheSameConditionsAreEqual() {
        assertThat(Filter.search("cat", "slug").and("id", 1L))
                .isEqualTo(Filter.search(" cat ", "slug").and("id", 1L).and("slug", null))
                .hasSameHashCodeAs(Filter.search("cat", "slug").and("id", 1L))
                .isNotEqualTo(Filter.search("cat", "slug").and("id", 2L));
    }

    @Test
    void unknownUniquePropertyIsRefused() {
        assertThatThrownBy(() -> Store.inMemory(Tag.class, "slug")).hasMessageEndingWith("has no property slug");
    }

    @Test
    void changesAreStreamedAndASoftDeletionIsADeletion() {
        List<StoreChange<Post, Long>> changes = new ArrayList<>();
        posts.changes().subscribe(changes::add);

        Post created = posts.create(post("a"));
        Post updated = posts.update(1L, post -> new Post(1L, "b", null)).orElseThrow();
        posts.delete(1L);
        posts.delete(1L);

        assertThat(changes)
                .containsExactly(
                        new StoreChange<>(StoreChange.Type.CREATED, 1L, created),
                        new StoreChange<>(StoreChange.Type.UPDATED, 1L, updated),
                        new StoreChange<>(StoreChange.Type.DELETED, 1L, null));
    }

    @Test
    void listenerThatFallsBehindEndsAfterWhatWaitedForIt() {
        StepVerifier.create(posts.changes(), 0)
                .then(() -> IntStream.range(0, 2 * ChangeFeed.MAX_WAITING).forEach(number -> posts.create(post(null))))
                .thenRequest(Long.MAX_VALUE)
                .expectNextCount(ChangeFeed.MAX_WAITING)
                .expectErrorMessage("The listener fell more than 1000 changes behind")
                .verify(Duration.ofSeconds(20));
    }

    @Test
    void callersArgumentsAreClampedOrRefused() {
        assertThat(ListOptions.of(500, -1, "-slug", "slug"))
                .isEqualTo(new ListOptions(
                        100, 0, List.of(new ListOptions.SortKey("slug", true), new ListOptions.SortKey("id", false))));
        assertThatThrownBy(() -> ListOptions.of(1, 0, "deletedAt", "slug")).hasMessageEndingWith("it takes id, slug");
        assertThatThrownBy(() -> Filter.search("x".repeat(201), "slug"))
                .hasFieldOrPropertyWithValue("code", ErrorCode.INVALID_INPUT);
    }

    private static Post post(String slug) {
        return new Post(null, slug, null);
    }
}
