package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.body;
import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.WebFluxOnly;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@OnBothHosts
class HttpTests extends ZooTests {

    private static final String ECHO = body("{ echo(text: \"größe\") }", "{}");

    @Test
    void aHandlerSetsTheStatusAndHeaders() {
        HttpResponse<String> response = client.post(body("mutation { open(status: 202) }", "{}"), "X-Keeper", "Ann");

        assertThat(response.statusCode()).isEqualTo(202);
        assertThat(response.headers().allValues("X-Opened-By")).containsExactly("Ann at 127.0.0.1");
        assertThat(json(response.body())).isEqualTo(json("{data: {open: true}}"));
    }

    @Test
    void aStatusThatAllowsNoBodyIsIgnored() {
        assertThat(client.data("mutation { open(status: 204) }")).isEqualTo(json("{open: true}"));
    }

    @Test
    void aByteOrderMarkAndADeclaredCharsetAreFollowed() {
        String marked = client.post("\uFEFF" + ECHO).body();
        String latin = GraphQlClient.send(client.posting(
                        ECHO.getBytes(StandardCharsets.ISO_8859_1),
                        "Content-Type",
                        "application/json;charset=ISO-8859-1"))
                .body();

        assertThat(marked).isEqualTo(latin).isEqualTo("{\"data\":{\"echo\":\"größe\"}}");
    }

    static Stream<Arguments> badRequestsAreRefusedAsGraphQlErrors() {
        return Stream.of(
                Arguments.of("{\"query\":", "Accept", "*/*", 400, "INVALID_INPUT"),
                Arguments.of("[]", "Accept", "*/*", 400, "INVALID_INPUT"),
                Arguments.of("", "Accept", "*/*", 400, "INVALID_INPUT"),
                Arguments.of("{\"variables\":" + "[".repeat(5000), "Accept", "*/*", 400, "INVALID_INPUT"),
                Arguments.of(" ".repeat(65 * 1024) + ECHO, "Accept", "*/*", 413, "TOO_LARGE"),
                Arguments.of(ECHO, "Content-Type", "text/plain", 415, "INVALID_INPUT"),
                Arguments.of(ECHO, "Content-Type", "application/json;charset=none", 415, "INVALID_INPUT"),
                Arguments.of(ECHO, "Content-Encoding", "gzip", 415, "INVALID_INPUT"),
                Arguments.of(ECHO, "Accept", "text/html", 406, "INVALID_INPUT"));
    }

    @ParameterizedTest(name = "{index}: {3}")
    @MethodSource
    void badRequestsAreRefusedAsGraphQlErrors(String body, String header, String value, int status, String code) {
        HttpResponse<String> response = client.post(body, header, value);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(json(response.body()).at("/errors/0/extensions/code").asString())
                .isEqualTo(code);
    }

    @Test
    void getRunsQueriesButNotMutations() {
        HttpResponse<String> query = get("{ echo(text: \"a+b=/\") }");
        HttpResponse<String> mutation = get("mutation { rename }");

        assertThat(json(query.body())).isEqualTo(json("{data: {echo: 'a+b=/'}}"));
        assertThat(mutation.statusCode()).isEqualTo(405);
        assertThat(mutation.headers().firstValue("Allow")).hasValue("POST");
    }

    @Test
    void aLooselyEncodedUrlIsNoFailure() {
        assertThat(new GraphQlClient(port, "/graphql?key=YQ==&list[]=1").data("{ echo(text: \"a\") }"))
                .isEqualTo(json("{echo: 'a'}"));
    }

    private HttpResponse<String> get(String query) {
        return new GraphQlClient(port, "/graphql?query=" + URLEncoder.encode(query, StandardCharsets.UTF_8)).get();
    }

    @Test
    void aSubscriptionIsStreamedAsEvents() {
        assertThat(events("subscription { births(count: 2) { id } }"))
                .containsExactly(
                        "event:next", "data:{\"data\":{\"births\":{\"id\":1}}}",
                        "event:next", "data:{\"data\":{\"births\":{\"id\":2}}}",
                        "event:complete", "data:");
    }

    @Test
    void aFailedStreamEndsWithItsError() {
        List<String> events = events("subscription { escapes }");

        assertThat(events).hasSize(6).endsWith("event:complete", "data:");
        assertThat(events.get(3)).contains("\"code\":\"CONFLICT\"");
    }

    private List<String> events(String query) {
        String stream =
                client.post(body(query, "{}"), "Accept", "text/event-stream").body();
        return stream.lines()
                .filter(line -> !line.isEmpty() && !line.equals(":"))
                .toList();
    }

    @Test
    void aSubscriptionNeedsAClientThatTakesEvents() {
        assertThat(client.error("subscription { escapes }")
                        .at("/extensions/code")
                        .asString(""))
                .isEqualTo("INVALID_INPUT");
    }

    @Test
    void anIdleStreamHasHeartbeatsAndIsCancelledWhenItsClientLeaves() throws IOException {
        try (Socket socket = start("subscription { visitors }", "text/event-stream")) {
            BufferedReader lines =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            assertThat(lines.lines().filter(":"::equals).limit(3)).hasSize(3);
            awaitRunning(1);
        }
        awaitRunning(0);
    }

    /** A servlet container notices that a client has left only when it writes. */
    @WebFluxOnly
    @Test
    void aQueryIsCancelledWhenItsClientLeaves() throws IOException {
        Socket socket = start("{ gated }", "application/json");
        awaitRunning(1);
        socket.close();
        awaitRunning(0);
    }

    private Socket start(String query, String accept) throws IOException {
        String body = body(query, "{}");
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(20_000);
        String request = "POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAccept: "
                + accept + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }
}
