package dev.nexus.ratelimit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.ratelimit.RateLimit.Per;
import dev.nexus.support.BlockingCalls;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@OnBothHosts
class RateLimitTests {

    private static final Duration DAY = Duration.ofDays(1);

    private static RunningApp app;
    private static Http http;
    private static RateLimits limits;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Kiosk.class), "nexus.server.trusted-proxies=127.0.0.1");
        http = app.http();
        limits = app.bean(RateLimits.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @AfterEach
    void resetLimits() {
        limits.list().forEach(entry -> limits.reset(entry.name()));
    }

    private static int from(String address, String path) {
        return http.get(path, "X-Forwarded-For", address).status();
    }

    private static int as(String token, String path) {
        return http.get(path, "Authorization", "Bearer " + token).status();
    }

    private static List<Integer> times(int count, Supplier<Integer> call) {
        return Stream.generate(call).limit(count).toList();
    }

    private static Http.Reply query(String query) {
        return http.json("POST", "/graphql", "{\"query\":\"" + query + "\"}");
    }

    private static List<String> retryAfter(Http.Reply reply) {
        return reply.response().headers().allValues("Retry-After");
    }

    @Test
    void transportsShareOneBucketAndEachSaysHowLongToWait() {
        try (SocketClient socket = SocketClient.connect(app.port(), "/kiosk")) {
            assertThat(retryAfter(http.get("/ticket"))).isEmpty();
            assertThat(query("{ticket}").json().at("/data/ticket").asString()).isEqualTo("ticket");
            assertThat(socket.call("ticket", "{}").path("data").asString()).isEqualTo("ticket");

            Http.Reply rest = http.get("/ticket");
            Http.Reply graphQl = query("{ticket}");
            JsonNode field = graphQl.json().at("/errors/0/extensions");

            assertThat(rest.status()).isEqualTo(429);
            assertThat(graphQl.status()).isEqualTo(200);
            assertThat(retryAfter(rest))
                    .containsExactly(rest.json().path("retryAfter").toString());
            assertThat(retryAfter(graphQl))
                    .containsExactly(field.path("retryAfter").toString());
            assertThat(List.of(rest.json(), field, socket.call("ticket", "{}").path("data")))
                    .allSatisfy(error -> {
                        assertThat(error.path("code").asString()).isEqualTo("TOO_MANY_REQUESTS");
                        assertThat(error.path("retryAfter").asInt()).isBetween(1800, 3600);
                    });
            socket.expectNothing();
        }
    }

    @Test
    void aliasedFieldsEachCountAndTheLongestWaitIsTheHeader() {
        Http.Reply reply = query("{a:ticket b:ticket c:ticket d:ticket x:stamp y:stamp e:ticket}");

        assertThat(reply.json().path("errors").values())
                .extracting(error -> error.at("/path/0").asString())
                .containsExactlyInAnyOrder("d", "e", "y");
        assertThat(retryAfter(reply)).hasSize(1);
        assertThat(Integer.parseInt(reply.header("Retry-After"))).isGreaterThan(3600);
    }

    @Test
    void socketMessagesEachCountAgainstTheAddressOfTheUpgrade() {
        try (SocketClient socket = SocketClient.connect(app.port(), "/kiosk", "X-Forwarded-For", "192.0.2.1")) {
            assertThat(Stream.generate(() ->
                                    socket.call("ticket", "{}").path("type").asString())
                            .limit(4))
                    .containsExactly("result", "result", "result", "error");
        }
        assertThat(from("192.0.2.1", "/ticket")).isEqualTo(429);
        assertThat(from("192.0.2.2", "/ticket")).isEqualTo(200);
    }

    @Test
    void streamCountsOnceWhenItOpens() {
        assertThat(http.get("/news").text()).contains("1", "2", "3");

        Http.Reply refused = http.get("/news");
        assertThat(refused.status()).isEqualTo(429);
        assertThat(retryAfter(refused)).hasSize(1);
    }

    @Test
    void concurrentCallersAreAdmittedExactlyTheAllowance() {
        int before = app.bean(Kiosk.class).sold.get();

        List<CompletableFuture<Http.Reply>> calls = IntStream.range(0, 200)
                .mapToObj(caller -> http.startGet("/sale", "X-Forwarded-For", "192.0.2." + caller))
                .toList();

        assertThat(calls.stream()
                        .collect(Collectors.groupingBy(call -> call.join().status(), Collectors.counting())))
                .isEqualTo(Map.of(200, 50L, 429, 150L));
        assertThat(app.bean(Kiosk.class).sold).hasValue(before + 50);
    }

    @Test
    void identityKeepsItsBucketFromAnyAddress() {
        assertThat(times(3, () -> as("ann", "/ticket"))).containsOnly(200);

        assertThat(http.get("/ticket", "Authorization", "Bearer ann", "X-Forwarded-For", "192.0.2.9")
                        .status())
                .isEqualTo(429);
        assertThat(as("bob", "/ticket")).isEqualTo(200);
    }

    @Test
    void idThatLooksLikeAnAddressHasItsOwnBucket() {
        assertThat(times(4, () -> from("192.0.2.1", "/ticket"))).endsWith(200, 429);

        assertThat(as("192.0.2.1", "/ticket")).isEqualTo(200);
        assertThat(as("ip:192.0.2.1", "/ticket")).isEqualTo(200);
    }

    @Test
    void longIdsAreToldApart() {
        String stem = "x".repeat(500);

        assertThat(times(4, () -> as(stem + "1", "/ticket"))).endsWith(200, 429);
        assertThat(as(stem + "2", "/ticket")).isEqualTo(200);
    }

    @Test
    void limitPerAddressIgnoresWhoIsSignedIn() {
        assertThat(List.of(as("ann", "/stamp"), as("bob", "/stamp"))).containsExactly(200, 429);
    }

    @Test
    void ipv6CallersAreGroupedByTheirNetwork() {
        assertThat(from("2001:db8:0:1::1", "/stamp")).isEqualTo(200);
        assertThat(from("2001:DB8:0:1:ffff:1:2:3", "/stamp")).isEqualTo(429);
        assertThat(from("2001:db8:0:2::1", "/stamp")).isEqualTo(200);
    }

    @Test
    void mappedAddressesCountAsIpv4() {
        assertThat(from("::ffff:192.0.2.1", "/stamp")).isEqualTo(200);
        assertThat(from("::ffff:192.0.2.2", "/stamp")).isEqualTo(200);
        assertThat(from("192.0.2.1", "/stamp")).isEqualTo(429);
    }

    @Test
    void strangersCannotUseUpAGuardedOperation() {
        assertThat(List.of(http.get("/till").status(), as("ann", "/till"), as("clerk", "/till"), as("clerk", "/till")))
                .containsExactly(401, 403, 200, 429);
    }

    @Test
    void appWideLimitSpansOperationsAndCountsCallsThatGuardsRefuse() {
        limits.override(RateLimits.APPLICATION, Limit.of(3, DAY));

        assertThat(List.of(as("ann", "/stamp"), as("ann", "/stamp"), as("ann", "/till"), as("ann", "/free")))
                .containsExactly(200, 429, 403, 429);
        assertThat(as("bob", "/free")).isEqualTo(200);
        assertThat(times(4, () -> as("bad", "/till"))).containsExactly(401, 401, 401, 429);
    }

    @ParameterizedTest
    @EnumSource(names = {"IP", "ALL"})
    void appWideLimitThatNeedsNoIdentityShieldsTheResolver(Per per) {
        limits.override(RateLimits.APPLICATION, new Limit(2, DAY, 0, per));
        int before = app.bean(Kiosk.class).resolved.get();

        assertThat(times(4, () -> as("bad", "/till"))).containsExactly(401, 401, 429, 429);
        assertThat(app.bean(Kiosk.class).resolved).hasValue(before + 2);
    }

    @Test
    void overrideHoldsUntilResetAndKeepsTheDeclaredLimit() {
        Limit declared = new Limit(3, Duration.ofHours(3), 3, Per.CALLER);
        Limit strict = Limit.of(1, DAY);
        assertThat(times(4, () -> as("ann", "/ticket"))).endsWith(200, 429);

        limits.override("Kiosk.ticket", strict);
        assertThat(limits.list()).contains(new RateLimits.Entry("Kiosk.ticket", declared, strict, true));
        assertThat(times(2, () -> as("ann", "/ticket"))).containsExactly(200, 429);

        limits.reset("Kiosk.ticket");
        assertThat(limits.list()).contains(new RateLimits.Entry("Kiosk.ticket", declared, declared, false));
        assertThat(times(4, () -> as("ann", "/ticket"))).containsExactly(200, 200, 200, 429);
    }

    @Test
    void operationThatDeclaredNoLimitCanBeGivenOne() {
        limits.override("Kiosk.free", Limit.of(1, DAY));
        assertThat(limits.list()).contains(new RateLimits.Entry("Kiosk.free", null, Limit.of(1, DAY), true));
        assertThat(times(2, () -> as("ann", "/free"))).containsExactly(200, 429);

        limits.reset("Kiosk.free");
        assertThat(limits.list()).extracting(RateLimits.Entry::name).doesNotContain("Kiosk.free");
        assertThat(times(3, () -> as("ann", "/free"))).containsOnly(200);
    }

    @Test
    void unknownNameIsNotFound() {
        assertThatExceptionOfType(NexusException.class)
                .isThrownBy(() -> limits.override("Kiosk.absent", Limit.of(1, DAY)))
                .withMessageContaining("Kiosk.absent")
                .matches(refusal -> refusal.code() == ErrorCode.NOT_FOUND);
    }

    @Test
    void nothingBlocksTheEventLoop() {
        Runnable calls =
                () -> assertThat(times(4, () -> from("2001:db8::1", "/ticket"))).endsWith(200, 429);
        calls.run();
        limits.reset("Kiosk.ticket");

        assertThat(BlockingCalls.during(calls)).isEmpty();
    }
}
