package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.validation.annotation.Validated;

/** Handlers in an application with lazy beans, JDK proxies, method validation and a management port of its own. */
@NullUnmarked
class OrdinaryApplicationTests {

    interface Strict {}

    record Line(
            @JsonProperty("item_name") @NotBlank(groups = Strict.class)
            String itemName) {}

    record Order(@JsonProperty("order_lines") List<@Valid Line> lines) {}

    interface Saver<T> {
        boolean save(T value);
    }

    static class LineSaver implements Saver<Line> {

        @Override
        @Transactional
        @AsRest("POST /lines")
        public boolean save(Line line) {
            return TransactionSynchronizationManager.isActualTransactionActive();
        }
    }

    @Validated
    static class Stock {

        public void restock(@Min(1) int amount) {}
    }

    @Validated(Strict.class)
    static class Orders {

        private final Stock stock;

        Orders(Stock stock) {
            this.stock = stock;
        }

        @AsRest("POST /restock")
        public void restock() {
            stock.restock(0);
        }

        @AsRest("POST /orders")
        public void place(@Valid Order order, @Min(value = 1, groups = Strict.class) Integer copies) {}

        @AsRest("POST /receipts")
        public @Size(max = 1, groups = Strict.class) String receipt() {
            return "too long";
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Payment {}

    record Cash(int amount) implements Payment {}

    static class Envelope<T> {
        public T data;
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Outcome<T> {}

    record Done<T>(T value) implements Outcome<T> {}

    record Scores(List<@Min(1) Integer> values) {}

    static class Pages {

        @AsQuery
        @AsRest("GET /{section}/{page}")
        public String page(String section, String page) {
            return section;
        }

        @AsRest("GET /payments")
        public Envelope<List<Payment>> payments() {
            Envelope<List<Payment>> envelope = new Envelope<>();
            envelope.data = List.of(new Cash(1));
            return envelope;
        }

        @AsRest("GET /outcome")
        public Outcome<List<Payment>> outcome() {
            return new Done<>(List.of(new Cash(1)));
        }

        @AsRest("POST /scores")
        public void scores(Scores scores, List<@Min(1) Integer> extra) {}

        @AsRest("POST /settings")
        public void settings(Map<String, Object> values) {}
    }

    @EnableTransactionManagement
    static class Proxying {}

    private static RunningApp app;

    @BeforeAll
    static void start() {
        app = RunningApp.start(
                List.of(
                        LineSaver.class,
                        Orders.class,
                        Stock.class,
                        Pages.class,
                        EmptyTransactions.class,
                        Proxying.class),
                "spring.main.lazy-initialization=true",
                "spring.aop.proxy-target-class=false",
                "management.server.port=0",
                "management.server.address=127.0.0.1",
                "logging.level.dev.nexus.core.pipeline.Failures=off");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static Http.Reply post(String path, String body) {
        return app.http().json("POST", path, body.replace('\'', '"'));
    }

    @Test
    void handlerOfAGenericInterfaceIsCalledThroughItsJdkProxy() {
        assertThat(post("/lines", "{}").text()).isEqualTo("true");
    }

    @Test
    void argumentsThatTheBeansOwnValidationRefusesAreInvalidInput() {
        Http.Reply reply = post("/orders", "{'order_lines':[{'item_name':'a'},{}],'copies':0}");
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.json().path("errors").propertyNames())
                .containsExactlyInAnyOrder("order_lines[1].item_name", "copies");
    }

    @Test
    void refusalsThatSpringAdaptsAreReadTheSameWay() {
        try (RunningApp adapting = RunningApp.start(
                List.of(Orders.class, Stock.class),
                "spring.validation.method.adapt-constraint-violations=true",
                "logging.level.dev.nexus.core.pipeline.Failures=off")) {
            Http http = adapting.http();
            assertThat(http.json("POST", "/orders", "{\"order_lines\":[{}],\"copies\":0}")
                            .json()
                            .path("errors")
                            .propertyNames())
                    .containsExactlyInAnyOrder("order_lines[0].item_name", "copies");
            assertThat(http.json("POST", "/receipts", "{}").status()).isEqualTo(500);
            assertThat(http.json("POST", "/restock", "{}").status()).isEqualTo(500);
        }
    }

    @Test
    void argumentThatTheHandlerGivesAnotherBeanIsNotTheCallersFault() {
        assertThat(post("/restock", "{}").status()).isEqualTo(500);
    }

    @Test
    void resultThatTheBeansOwnValidationRefusesIsInternal() {
        assertThat(post("/receipts", "{}").status()).isEqualTo(500);
    }

    @Test
    void managementPortServesActuatorAndNoRoute() {
        Http management =
                new Http(app.context().getEnvironment().getRequiredProperty("local.management.port", Integer.class));
        assertThat(management.get("/actuator/health").text()).contains("UP");
        assertThat(management.get("/payments").status()).isEqualTo(404);
        String query = "{\"query\":\"{ __typename }\"}";
        assertThat(management.json("POST", "/graphql", query).status()).isEqualTo(404);
        assertThat(app.http().json("POST", "/graphql", query).text()).contains("Query");
    }

    @Test
    void variantsInAGenericBeanKeepTheirTags() {
        assertThat(app.http().get("/payments").text()).isEqualTo("{\"data\":[{\"type\":\"Cash\",\"amount\":1}]}");
        assertThat(app.http().get("/outcome").text())
                .isEqualTo("{\"type\":\"Done\",\"value\":[{\"type\":\"Cash\",\"amount\":1}]}");
    }

    @Test
    void validationGivesUpOnTooManyInvalidElements() {
        String zeros = "[" + "0,".repeat(5000) + "0]";
        for (String name : List.of("values", "extra")) {
            Http.Reply reply = post("/scores", "{'" + name + "':" + zeros + "}");
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.json().path("detail").asString()).contains("more than 1000 invalid values");
        }
        assertThat(post("/scores", "{'values':[0]}").json().path("errors").propertyNames())
                .containsExactly("values[0]");
    }

    @Test
    void formWithTooManyFieldsIsRefused() {
        byte[] form = "values=x&".repeat(10_001).getBytes(StandardCharsets.UTF_8);
        Http.Reply reply = app.http().send("POST", "/scores", "application/x-www-form-urlencoded", form);
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("more than 10000 fields");
    }

    @Test
    void hugeExponentInRawJsonIsRefused() {
        Http.Reply reply = post("/settings", "{'values':{'a':{'b':[1e999999999]}}}");
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.json().path("errors").propertyNames()).containsExactly("values.a.b[0]");
        assertThat(post("/settings", "{'values':{'a':{'b':[1e9,null,'x']}}}").status())
                .isEqualTo(204);
    }
}
