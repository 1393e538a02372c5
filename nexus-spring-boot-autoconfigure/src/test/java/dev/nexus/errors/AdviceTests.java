package dev.nexus.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.nexus.support.BlockingCalls;
import dev.nexus.support.Http;
import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(OutputCaptureExtension.class)
@OnBothHosts
class AdviceTests {

    private static RunningApp app;
    private static Http http;

    @BeforeAll
    static void start() {
        app = RunningApp.start(List.of(Advised.class, Conduit.class));
        http = app.http();
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static JsonNode overGraphQl(String how, String... headers) {
        return http.json("POST", "/graphql", "{\"query\":\"{fail(how:\\\"" + how + "\\\")}\"}", headers)
                .json()
                .at("/errors/0");
    }

    @ParameterizedTest
    @CsvSource({
        "own, */*, 409",
        "problem, */*, 409",
        "cause, */*, 409",
        "entity, */*, 429",
        "annotated, */*, 410",
        "errorResponse, */*, 403",
        "mono, */*, 503",
        "nothing, */*, 404",
        "written, */*, 409",
        "success, */*, 200",
        "library, */*, 404",
        "negotiated, application/json, 409",
        "negotiated, 'text/html, application/json;q=0.5', 409"
    })
    void restAnswersAsAControllerDoes(String how, String accept, int status) {
        assumeFalse(
                TestHost.isServlet() && List.of("mono", "written").contains(how),
                "Spring MVC has no such exception handler");
        Http.Reply expected = http.get("/controller?how=" + how, "Accept", accept);
        Http.Reply actual = http.get("/handler?how=" + how, "Accept", accept);

        assertThat(actual.status()).isEqualTo(expected.status()).isEqualTo(status);
        assertThat(actual.header("Retry-After")).isEqualTo(expected.header("Retry-After"));
        assertThat(actual.header("Content-Type")).isEqualTo(expected.header("Content-Type"));
        if (expected.text().startsWith("{")) {
            assertThat(actual.json()).isEqualTo(JsonMapper.shared().readTree(expected.text()));
        } else {
            assertThat(actual.text()).isEqualTo(expected.text());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "own, CONFLICT, own class",
        "problem, CONFLICT, Sold out",
        "entity, TOO_MANY_REQUESTS, Slow down",
        "annotated, NOT_FOUND, Gone",
        "errorResponse, FORBIDDEN, Not yours",
        "mono, UNAVAILABLE, Später",
        "nothing, NOT_FOUND, Not Found",
        "written, CONFLICT, Conflict",
        "success, INTERNAL, Internal error",
        "negotiated, CONFLICT, No",
        "ours, UNAVAILABLE, Down"
    })
    void elsewhereTheStatusGivesTheCodeAndTheBodyTheMessage(String how, String code, String message) {
        JsonNode error = overGraphQl(how);

        assertThat(error.at("/extensions/code").asString()).isEqualTo(code);
        assertThat(error.path("message").asString()).isEqualTo(message);
    }

    @Test
    void conduitsFormTakesOneMethod() {
        Http.Reply invalid = http.json("POST", "/articles", "{\"title\":\" \"}");

        assertThat(invalid.status()).isEqualTo(422);
        assertThat(invalid.text()).isEqualTo("{\"errors\":{\"body\":[\"Invalid input: title must not be blank\"]}}");
    }

    @Test
    void everyRefusalOfNexussReachesAHandlerForNexusException() {
        List<Http.Reply> replies = List.of(
                http.json("POST", "/articles", "{"),
                http.send("POST", "/articles", "text/csv", "a".getBytes(StandardCharsets.UTF_8)),
                http.get("/user"),
                http.get("/absent"));

        assertThat(replies).extracting(Http.Reply::status).containsExactly(422, 422, 401, 404);
        assertThat(replies).allMatch(reply -> reply.text().startsWith("{\"errors\":{\"body\":[\""));
        assertThat(replies.get(2).header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @Test
    void anInternalMessageIsNotThereToBeRepeated(CapturedOutput log) {
        assertThat(http.get("/handler?how=internal").text()).isEqualTo("{\"errors\":{\"body\":[\"Internal error\"]}}");
        assertThat(log).contains("NexusException: secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bug", "elsewhere", "status"})
    void catchAllsAndAdviceForOthersDoNotApply(String how) {
        assertThat(http.get("/handler?how=" + how).json().has("code")).isTrue();
    }

    @Test
    void aStreamGetsTheResponseUntilItHasBegunAndThenAnEvent() {
        Http.Reply early = http.get("/stream?late=false", "Accept", "text/event-stream");
        Http.Reply late = http.get("/stream?late=true", "Accept", "text/event-stream");

        assertThat(early.status()).isEqualTo(429);
        assertThat(early.text()).isEqualTo("{\"message\":\"Slow down\"}");
        assertThat(late.text())
                .containsSubsequence(
                        "data:\"first\"", "event:error", "Slow down", "TOO_MANY_REQUESTS", "\"retryAfter\":7");
    }

    @Test
    void parametersAreSuppliedOnEveryTransport() {
        String[] headers = {"Authorization", "Bearer ann", "Accept-Language", "de", "X-Tenant", "acme"};

        assertThat(http.get("/handler?how=curious", headers)
                        .json()
                        .path("detail")
                        .asString())
                .isEqualTo("Advised.fail REST ann de acme");
        assertThat(overGraphQl("curious", headers).path("message").asString())
                .isEqualTo("Advised.fail GRAPHQL ann de acme");
    }

    @Test
    void anExceptionHandlerThatThrowsLeavesTheFailureAsItWas(CapturedOutput log) {
        assertThat(http.get("/handler?how=mishandled").json().path("detail").asString())
                .isEqualTo("Internal error");
        assertThat(log).contains("Forms.mishandled failed", "StackOverflowError", "Advised$Mishandled");
    }

    @Test
    void anExceptionHandlerMayBlock() {
        assertThat(BlockingCalls.during(() -> assertThat(http.get("/stream?late=false", "Accept", "text/event-stream")
                                .status())
                        .isEqualTo(429)))
                .isEmpty();
    }

    @Test
    void aHandledExceptionIsObservedUnderItsCodeAndNotLogged(CapturedOutput log) {
        int logged = log.length();

        http.get("/handler?how=errorResponse");

        assertThat(app.bean(MeterRegistry.class)
                        .get("nexus.operation")
                        .tags("operation", "Advised.fail", "transport", "REST", "outcome", "FORBIDDEN")
                        .timer()
                        .count())
                .isPositive();
        assertThat(log.toString().substring(logged)).doesNotContain("AsErrorResponse");
    }
}
