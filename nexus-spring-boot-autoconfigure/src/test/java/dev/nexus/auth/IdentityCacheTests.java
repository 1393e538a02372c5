package dev.nexus.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.Identity;
import dev.nexus.support.Http;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

class IdentityCacheTests extends ClubFixture {

    private int status(String token) {
        return http.get("/me", bearer(token)).status();
    }

    @Test
    void concurrentMissesShareOneLookupAndLaterCallsNeedNone() {
        Sinks.One<Identity> answer = Sinks.one();
        int before = tokens.requests.get();
        tokens.scripted.put("shared", answer.asMono());
        List<CompletableFuture<Http.Reply>> calls = Stream.generate(() -> http.startGet("/me", bearer("shared")))
                .limit(10)
                .toList();
        await().until(() -> tokens.requests.get() == before + 10);
        answer.tryEmitValue(Identity.of("ann")).orThrow();
        assertThat(calls).allMatch(call -> call.join().status() == 200);
        assertThat(status("shared")).isEqualTo(200);
        assertThat(tokens.lookups("shared")).isEqualTo(1);
    }

    @Test
    void unknownTokenIsAskedAboutAgain() {
        assertThat(status("new")).isEqualTo(401);
        tokens.scripted.put("new", Mono.just(Identity.of("ann")));
        assertThat(status("new")).isEqualTo(200);
    }

    @Test
    void entryDoesNotOutliveItsIdentity() {
        tokens.scripted.put(
                "brief",
                Mono.fromSupplier(
                        () -> Identity.of("ann").withExpiresAt(Instant.now().plusMillis(300))));
        status("brief");
        await().until(() -> status("brief") > 0 && tokens.lookups("brief") > 1);
    }

    @Test
    void invalidationDropsOneTokenOrAllOfAUsers() {
        List<String> all = List.of("bob.1", "bob.2", "cat.1");
        all.forEach(this::status);
        identities.invalidateToken("bob.1");
        all.forEach(this::status);
        assertThat(all).map(tokens::lookups).containsExactly(2, 1, 1);
        identities.invalidateId("bob");
        all.forEach(this::status);
        assertThat(all).map(tokens::lookups).containsExactly(3, 2, 1);
    }

    @Test
    void lookupThatAnInvalidationOvertakesIsNotKept() {
        Sinks.One<Identity> answer = Sinks.one();
        tokens.scripted.put("overtaken", answer.asMono());
        CompletableFuture<Http.Reply> call = http.startGet("/me", bearer("overtaken"));
        await().until(() -> tokens.lookups("overtaken") == 1);
        tokens.scripted.remove("overtaken");
        identities.invalidateId("dan");
        answer.tryEmitValue(Identity.of("dan")).orThrow();
        call.join();
        assertThat(status("overtaken")).isEqualTo(401);
    }
}
