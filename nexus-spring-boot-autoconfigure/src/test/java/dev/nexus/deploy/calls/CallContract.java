package dev.nexus.deploy.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.Omittable;
import dev.nexus.ratelimit.Limit;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.ratelimit.RateLimits;
import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.ForeignLoop;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.support.TestHost;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.StringUtils;

/** What a call to another module does, in the monolith as between units. */
@NullUnmarked
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@OnBothHosts
abstract class CallContract {

    protected RunningApp desk;
    protected RunningApp library;

    private Library standIn;

    protected abstract void start();

    protected static RunningApp unit(String name, String... properties) {
        String[] shared = {
            "nexus.deploy.file=classpath:deploy/library.yaml",
            "nexus.deployment=" + name,
            "LIBRARY_TOKEN=open-sesame",
            "nexus.auth.service-roles=librarian",
            "nexus.auth.extractors=bearer,apikey:X-Key",
            "nexus.server.trusted-proxies=127.0.0.1",
            "logging.level.dev.nexus=off"
        };
        return RunningApp.start(
                List.of(Library.class, Desk.class, Desk.Tokens.class, Counter.class, Counter.Window.class),
                StringUtils.concatenateStringArrays(shared, properties));
    }

    @BeforeAll
    void startUnits() {
        start();
        standIn = desk.bean(Desk.class).library;
    }

    @AfterAll
    void stopUnits() {
        desk.close();
        library.close();
    }

    private String get(String path, String... headers) {
        Http.Reply reply = desk.http()
                .get(path, StringUtils.concatenateStringArrays(headers, new String[] {"X-Forwarded-For", "203.0.113.7"
                }));
        return reply.status() == 200
                ? reply.json().asString()
                : reply.json().path("code").asString();
    }

    private static NexusException failureOf(Runnable call) {
        return catchThrowableOfType(NexusException.class, call::run);
    }

    @Test
    void valuesComeBackWholeAndAsCopies() {
        assertThat(standIn.find("dune").orElseThrow()).isEqualTo(Library.BOOK).isNotSameAs(Library.BOOK);
        assertThat(standIn.findByQuery("dune")).contains(Library.BOOK);
        assertThat(standIn.box(false).block()).isEqualTo(new Library.Box<>(Library.BOOK.formats()));
        assertThat(standIn.formats().collectList().block()).isEqualTo(Library.BOOK.formats());
        assertThat(standIn.later(Long.MIN_VALUE).join()).contains(Long.MIN_VALUE);
        assertThat(desk.bean(Desk.class).provided.getObject()).isSameAs(standIn);
    }

    @ParameterizedTest
    @ValueSource(strings = {"there", "here"})
    void fatalErrorOnEitherSideIsAnswered(String side) {
        assertThat(get("/desk/overflow-" + side)).isEqualTo("INTERNAL");
    }

    @Test
    void absentValuesStayAbsent() {
        assertThat(standIn.find("other")).isEmpty();
        assertThat(standIn.findByQuery("other")).isEmpty();
        assertThat(standIn.box(true).block()).isNull();
        assertThat(standIn.later(null).join()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "a/b?c#d&e=f+g %2F;h", " ünï ✉ ", "[1]", "{x}", "null"})
    void textStaysText(String text) {
        String id = TestHost.isServlet() ? text.replace("/", "") : text;
        for (List<String> tags : Arrays.asList(List.of(text, "", "a,b"), List.of(""), List.<String>of(), null)) {
            Library.Filter filter = new Library.Filter(text, tags, null);
            List<Library.Genre> genres = List.of(Library.Genre.SCIENCE_FICTION);
            assertThat(standIn.echo(id, filter, new Library.Paper(3), genres, "a b"))
                    .isEqualTo(library.bean(Library.class).echo(id, filter, new Library.Paper(3), genres, "a b"));
        }
    }

    @Test
    void omittedNullAndWriteOnlyArgumentsArrive() {
        for (Omittable<String> note :
                List.of(Omittable.<String>omitted(), Omittable.<String>of(null), Omittable.of(""))) {
            Library.Change change = new Library.Change("hush", note, null);
            assertThat(standIn.change("dune", change)).isEqualTo("dune " + change);
            assertThat(standIn.changeByMutation(change, Library.BOOK.formats(), Library.Genre.SCIENCE_FICTION))
                    .isEqualTo(change + " " + Library.BOOK.formats() + " SCIENCE_FICTION");
        }
    }

    @ParameterizedTest
    @EnumSource(ErrorCode.class)
    void errorsKeepTheirCode(ErrorCode code) {
        for (NexusException failure :
                List.of(failureOf(() -> standIn.fail(code)), failureOf(() -> standIn.failByMutation(code)))) {
            assertThat(failure.code()).isEqualTo(code);
            assertThat(failure.getMessage().equals("Planned")).isEqualTo(code != ErrorCode.INTERNAL);
            assertThat(failure.retryAfter())
                    .isEqualTo(
                            code == ErrorCode.TOO_MANY_REQUESTS
                                    ? Optional.of(Duration.ofSeconds(9))
                                    : Optional.empty());
        }
    }

    @Test
    void argumentsAreValidated() {
        Library.Change change = new Library.Change("", Omittable.omitted(), 0);
        assertThat(failureOf(() -> standIn.change("dune", change)).errors()).containsOnlyKeys("copies");
        assertThat(failureOf(() -> standIn.changeByMutation(change, null, null)).errors())
                .containsOnlyKeys("copies");
    }

    @Test
    void valuesThatWouldLeaveTheirPlaceAreRefused() {
        Stream.of("", ".", "..", "newest")
                .forEach(id ->
                        assertThat(failureOf(() -> standIn.find(id)).errors()).containsOnlyKeys("id"));
        assertThat(failureOf(() -> standIn.echo("a", null, null, null, "a\r\nNexus-Service: true"))
                        .errors())
                .containsOnlyKeys("X-Tenant");
        assertThat(failureOf(() -> standIn.find("x".repeat(5000))).code()).isEqualTo(ErrorCode.TOO_LARGE);
    }

    @Test
    void callThatCouldNotCrossANetworkSaysWhy() {
        assertThatIllegalStateException()
                .isThrownBy(standIn::notAHandler)
                .withMessageContainingAll("Library.notAHandler()", "not a handler");
        assertThatIllegalStateException()
                .isThrownBy(standIn::whisper)
                .withMessageContaining("no REST route, query or mutation");
        assertThatIllegalStateException()
                .isThrownBy(standIn::outline)
                .withMessageContaining("cannot select all of Chapter");
        assertThatIllegalStateException()
                .isThrownBy(() -> standIn.vault(Identity.of("made-up", "librarian")))
                .withMessageContaining("not that of the current call");
        assertThat(get("/desk/on-the-loop")).contains(TestHost.isServlet() ? "nobody" : "calling it blocks");
        assertThat(ForeignLoop.failureOf(() -> standIn.who(null))).hasMessageContaining("calling it blocks");
    }

    @Test
    void handlerDoesNotJoinTheCallersTransaction() {
        new TransactionTemplate(new EmptyTransactions()).executeWithoutResult(status -> standIn.remove("dune"));
        assertThat(library.bean(Library.class).seen).containsExactly("removed dune");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/desk/who", "/desk/who-reactive", "/desk/who-later"})
    void callerAndAddressTravelAlong(String path) {
        assertThat(get(path, "Authorization", "Bearer ann,reader")).isEqualTo("ann[reader] from 203.0.113.7");
        assertThat(get(path, "X-Key", "bob")).isEqualTo("bob[] from 203.0.113.7");
        assertThat(get(path)).isEqualTo("nobody from 203.0.113.7");
    }

    @Test
    void tokenFromASocketTravelsToo() {
        try (SocketClient socket = SocketClient.connect(desk.port(), "/desk")) {
            socket.send("{\"type\":\"authenticate\",\"token\":\"cy\"}");
            socket.next("authenticated");
            assertThat(socket.call("who", "{}").path("data").asString()).startsWith("cy[]");
        }
    }

    @Test
    void guardsHoldForTheCallerAndNotForTheModule() {
        assertThat(get("/desk/vault")).isEqualTo("UNAUTHENTICATED");
        assertThat(get("/desk/vault", "X-Key", "bob")).isEqualTo("FORBIDDEN");
        assertThat(get("/desk/vault", "X-Key", "ann,librarian")).isEqualTo("opened by ann");
    }

    @Test
    void callWithNoCallerRunsAsTheService() {
        Counter counter = desk.bean(Counter.class);
        counter.bells.publish(new Counter.Bell());

        await().untilAsserted(() -> assertThat(counter.answers)
                .containsOnly(
                        Map.entry("plain job", "opened by service:desk"),
                        Map.entry("reactive job", "service:desk[librarian] from "),
                        Map.entry("subscriber", "opened by service:desk")));
    }

    @Test
    void resolverCallsAsTheService() {
        for (String path : List.of("/desk/who", "/window/who")) {
            assertThat(get(path, "X-Key", "ask")).startsWith("service:app[librarian] from [asked]");
        }
    }

    @Test
    void controllerCallsInTheNameOfItsClient() {
        assertThat(get("/window/who", "X-Key", "bob")).isEqualTo("bob[] from 203.0.113.7");
        assertThat(get("/window/who")).isEqualTo("nobody from 203.0.113.7");
    }

    @Test
    void threadThatHasLostItsContextIsNotTheService() {
        assertThat(get("/desk/vault-apart")).isEqualTo("UNAUTHENTICATED");
        assertThat(standIn.who(null)).isEqualTo("nobody from ");
    }

    @Test
    void beanMethodOfAnyTypeGetsTheStandIn() {
        assertThat(desk.context().getBean("held", AtomicReference.class).get()).isSameAs(standIn);
        assertThat(desk.bean(Counter.class).givenToGuard).isSameAs(standIn);
    }

    @Test
    void beanCanReplaceTheCredentials() {
        desk.bean(Desk.Tokens.class).replacement = "robot,oiled";
        try {
            assertThat(get("/desk/who", "X-Key", "bob")).startsWith("robot[oiled]");
            assertThat(standIn.who(null)).startsWith("robot[oiled]");
        } finally {
            desk.bean(Desk.Tokens.class).replacement = null;
        }
    }

    @Test
    void traceContinues() {
        assertThat(get("/desk/trace")).isEqualTo("true");
    }

    @Test
    void appWideLimitIsSkippedAndTheOperationsOwnIsNot() {
        RateLimits limits = library.bean(RateLimits.class);
        limits.override(RateLimits.APPLICATION, new Limit(1, Duration.ofHours(1), 1, RateLimit.Per.ALL));
        limits.override("Library.trace", new Limit(1, Duration.ofHours(1), 1, RateLimit.Per.ALL));
        try {
            IntStream.range(0, 3).forEach(i -> standIn.findByQuery(standIn.who(null)));
            standIn.trace(null);
            assertThat(failureOf(() -> standIn.trace(null)).code()).isEqualTo(ErrorCode.TOO_MANY_REQUESTS);
        } finally {
            limits.reset(RateLimits.APPLICATION);
            limits.reset("Library.trace");
        }
    }
}
