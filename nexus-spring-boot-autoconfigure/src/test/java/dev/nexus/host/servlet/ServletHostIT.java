package dev.nexus.host.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.request;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.nexus.AsRest;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** What a servlet application expects of a controller holds for a handler. The container has only four threads. */
class ServletHostIT {

    private static final String[] ACME = {"X-Tenant", "acme"};

    private static RunningApp app;
    private static Http http;
    private static Bakery bakery;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(Bakery.class, Bakery.Settings.class),
                TestHost.SERVLET.property(),
                "server.servlet.context-path=/shop",
                "server.tomcat.threads.max=4",
                "server.tomcat.threads.min-spare=1",
                "spring.servlet.multipart.max-file-size=2KB",
                "logging.level.dev.nexus.core.pipeline.Failures=off");
        http = app.http();
        bakery = app.bean(Bakery.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static void assertSeen(String path, String... events) {
        await().untilAsserted(
                        () -> assertThat(app.bean(Bakery.Settings.class).seen.get("/shop" + path))
                                .containsExactly(events));
    }

    @Test
    void plainHandlerRunsAndAnswersInsideTheFilterChain() {
        Http.Reply reply = http.get("/shop/tenant/plain", ACME);

        assertThat(reply.json().asString()).isEqualTo("[acme, acme, null, nobody]");
        assertThat(http.get("/shop/tenant/again", "X-Tenant", "acme", "If-None-Match", reply.header("ETag"))
                        .status())
                .isEqualTo(304);
        assertSeen("/tenant/plain", "before", "after");
    }

    @Test
    void itStaysThereWhenTheIdentityComesFromAnotherThread() {
        Http.Reply reply = http.json(
                "POST", "/shop/tenant/signed", "{\"note\":\"n\"}", "X-Tenant", "acme", "Authorization", "Bearer ann");

        assertThat(reply.json().asString()).isEqualTo("[acme, acme, n, ann]");
        assertSeen("/tenant/signed", "before", "after");
    }

    @Test
    void downloadNeedsNoDispatchEither() {
        Http.Reply reply = http.get("/shop/recipe");

        assertThat(reply.text()).hasSize(60_000);
        assertThat(reply.header("ETag")).isNotNull();
        assertSeen("/recipe", "before", "after");
    }

    @Test
    void interceptorSeesTheHandlersMethod() {
        assertThat(http.get("/shop/till").status()).isEqualTo(403);
    }

    @Test
    void reactiveHandlerAnswersThroughTheFiltersOnADispatch() {
        Http.Reply reply = http.get("/shop/later");

        assertThat(reply.text()).isEqualTo("\"done\"");
        assertThat(reply.header("ETag")).isNotNull();
    }

    @Test
    void bodyIsReadAfterTheRequestsThreadHasLeft() {
        assertThat(http.json(
                                "POST",
                                "/shop/later",
                                "{\"note\":\"%s\"}".formatted("n".repeat(50_000)),
                                "Authorization",
                                "Bearer bob")
                        .json()
                        .asString())
                .hasSize(50_008)
                .endsWith("n for bob");
    }

    @Test
    void waitingCallsHoldNoThread() {
        List<CompletableFuture<Http.Reply>> calls =
                Stream.generate(() -> http.startGet("/shop/bread")).limit(20).toList();
        await().until(() -> bakery.waiting.get() == 20);

        assertThat(http.get("/shop/tenant/beside", ACME).status()).isEqualTo(200);
        bakery.oven.tryEmitEmpty().orThrow();
        assertThat(calls).allSatisfy(call -> assertThat(call.join().text()).isEqualTo("\"bread\""));
    }

    @Test
    void streamsToClientsThatDoNotReadHoldNoThreadAndEndWithThem() throws IOException {
        List<Socket> clients = new ArrayList<>();
        try {
            for (int i = 0; i < 8; i++) {
                Socket client = new Socket(InetAddress.getLoopbackAddress(), app.port());
                clients.add(client);
                client.getOutputStream()
                        .write("GET /shop/rolls HTTP/1.1\r\nHost: localhost\r\n\r\n"
                                .getBytes(StandardCharsets.US_ASCII));
            }
            await().until(() -> bakery.streaming.get() == 8);

            assertThat(http.get("/shop/tenant/stalled", ACME).status()).isEqualTo(200);
            assertThat(clients.get(0).getInputStream().readNBytes(20_000_000)).hasSize(20_000_000);
        } finally {
            for (Socket client : clients) {
                client.close();
            }
        }
        await().until(() -> bakery.streaming.get() == 0);
    }

    @Test
    void filesArriveAsEitherTypeUpToBootsLimit() {
        assertThat(upload(2048).json().asString()).isEqualTo("[a.png, 2048, 2, d.png, Zoë]");

        Http.Reply refused = upload(2049);
        assertThat(refused.status()).isEqualTo(413);
        assertThat(refused.json().path("code").asString()).isEqualTo("TOO_LARGE");
        assertThat(refused.json().path("detail").asString()).contains("2048");
    }

    private static Http.Reply upload(int size) {
        String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        String body = part.formatted("photo", "; filename=\"a.png\"", "x".repeat(size))
                + part.formatted("others", "; filename=\"b.png\"", "b")
                + part.formatted("others", "; filename=\"c.png\"", "c")
                + part.formatted("part", "; filename=\"d.png\"", "d")
                + part.formatted("caption", "", "Zoë")
                + "--b--\r\n";
        return http.send(
                "POST", "/shop/photos", "multipart/form-data; boundary=b", body.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void handlerMayWriteTheResponseOrOnlyAddToIt() {
        Http.Reply own = http.get("/shop/own", "Cookie", "flavour=cr%C3%A8me");
        Http.Reply visit = http.json("POST", "/shop/visit", "");

        assertThat(List.of(own.status(), own.text(), own.header("X-Call"))).containsExactly(202, "/shop,crème", "kept");
        assertThat(List.of(visit.status(), visit.text(), visit.header("X-Visit")))
                .containsExactly(201, "\"welcome\"", "1");
    }

    @Test
    void pageableFollowsTheApplicationsCustomizer() {
        assertThat(http.get("/shop/shelf?size=100").text()).isEqualTo("7");
    }

    @Test
    void exceptionHandlerHasARequestOnEveryTransport() {
        assertThat(http.get("/shop/cake", ACME).json().path("detail").asString())
                .isEqualTo("acme at uri=/shop/cake");
        assertThat(http.json("POST", "/shop/graphql", "{\"query\":\"{cake}\"}", ACME)
                        .json()
                        .at("/errors/0/message")
                        .asString())
                .isEqualTo("acme at uri=/Bakery.cake");
    }

    @Test
    void mockMvcReachesHandlers() throws Exception {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup((WebApplicationContext) app.context())
                .build();

        mvc.perform(get("/shelf").param("size", "3"))
                .andExpect(request().asyncNotStarted())
                .andExpect(content().string("3"));
        mvc.perform(post("/visit")).andExpect(status().isCreated());
        mvc.perform(multipart("/photos")
                        .file(new MockMultipartFile("photo", "a.png", "image/png", new byte[3]))
                        .file(new MockMultipartFile("part", "d.png", "image/png", new byte[1]))
                        .param("caption", "cake"))
                .andExpect(content().string("\"[a.png, 3, 0, d.png, cake]\""));
        MvcResult later =
                mvc.perform(get("/slow")).andExpect(request().asyncStarted()).andReturn();
        bakery.timer.tryEmitEmpty().orThrow();
        mvc.perform(asyncDispatch(later)).andExpect(content().string("\"done\""));
    }

    @ControllerAdvice
    static class Masking implements ResponseBodyAdvice<Object> {

        @Override
        public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
            return true;
        }

        @Override
        public Object beforeBodyWrite(
                Object body,
                MethodParameter result,
                MediaType type,
                Class<? extends HttpMessageConverter<?>> converter,
                ServerHttpRequest request,
                ServerHttpResponse response) {
            return "***";
        }
    }

    static class Cards {

        @AsRest("GET /card")
        public String card(@RequestParam String owner) {
            return "4242";
        }
    }

    @Test
    void bodyAdviceThatWouldNotRunStopsStartUp() {
        assertThatThrownBy(() -> RunningApp.start(
                        List.of(Masking.class, Cards.class),
                        TestHost.SERVLET.property(),
                        "logging.level.org.springframework=off"))
                .rootCause()
                .hasMessageContaining("ResponseBodyAdvice");
    }
}
