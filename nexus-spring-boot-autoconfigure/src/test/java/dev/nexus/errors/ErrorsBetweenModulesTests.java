package dev.nexus.errors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsRest;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.support.RunningApp;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import tools.jackson.databind.JsonNode;

/** The called module's advice gives REST a form of its own, which the calling module must never see. */
class ErrorsBetweenModulesTests {

    private static RunningApp monolith;
    private static RunningApp shop;
    private static RunningApp till;

    @NexusModule("desk")
    public static class Till {

        private final Shop shop;

        Till(Shop shop) {
            this.shop = shop;
        }

        @AsRest("GET /till/catch")
        public String caught(String how, boolean graph) {
            try {
                return graph ? shop.payByGraph(how) : shop.pay(how);
            } catch (Shop.CardDeclined e) {
                return e.getLastDigits() + " has " + e.getBalance() + ", cause " + e.getCause();
            } catch (NexusException e) {
                return e.code() + " " + e.getMessage();
            }
        }

        @AsRest("GET /till/declared")
        public String declared(String how) throws Shop.CardDeclined, Shop.ShopClosed {
            return shop.pay(how);
        }

        @AsRest("GET /till/undeclared")
        public String undeclared(String how) {
            return shop.pay(how);
        }
    }

    @RestControllerAdvice(assignableTypes = Shop.class)
    static class ShopAdvice {

        @ExceptionHandler
        ResponseEntity<Object> any(NexusException failure) {
            return ResponseEntity.status(422).body(Map.of("oops", true));
        }

        @ExceptionHandler
        ResponseEntity<String> soldOut(Shop.SoldOut failure) {
            return ResponseEntity.status(410).body("Sold out");
        }
    }

    private static RunningApp unit(String name, String... properties) {
        String[] shared = {
            "nexus.deploy.file=classpath:deploy/library.yaml",
            "nexus.deployment=" + name,
            "LIBRARY_TOKEN=open-sesame",
            "logging.level.dev.nexus=off"
        };
        return RunningApp.start(
                List.of(Shop.class, Till.class, ShopAdvice.class),
                StringUtils.concatenateStringArrays(shared, properties));
    }

    @BeforeAll
    static void start() {
        monolith = unit("");
        shop = unit("library-svc");
        till = unit("desk-svc", "LIBRARY_SVC_URL=http://127.0.0.1:" + shop.port());
    }

    @AfterAll
    static void stop() {
        List.of(till, shop, monolith).forEach(RunningApp::close);
    }

    private static List<JsonNode> bothWays(String path) {
        return List.of(monolith.http().get(path).json(), till.http().get(path).json());
    }

    @Test
    void aClientOfTheCalledModuleGetsTheAdvicesForm() {
        assertThat(shop.http().get("/library-api/pay?how=declined").text()).isEqualTo("{\"oops\":true}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            declined | 4242 has 1.50, cause null
            closed   | CONFLICT Closed
            missing  | NOT_FOUND No such order
            soldOut  | NOT_FOUND Sold out
            problem  | FORBIDDEN Balance is too low
            """)
    void theCallerCatchesTheSameWhereverTheHandlerRuns(String how, String caught) {
        for (boolean graph : List.of(false, true)) {
            assertThat(bothWays("/till/catch?how=" + how + "&graph=" + graph))
                    .extracting(JsonNode::asString)
                    .containsOnly(caught);
        }
    }

    @ParameterizedTest
    @CsvSource({"declined, CardDeclined, lastDigits, 4242", "closed, Closed, opens, 02.01.2031"})
    void anErrorTravelsOnIfTheCallerDeclaresItToo(String how, String reason, String key, String value) {
        assertThat(bothWays("/till/declared?how=" + how)).allSatisfy(problem -> {
            assertThat(problem.path("reason").asString()).isEqualTo(reason);
            assertThat(problem.path("details").path(key).asString()).isEqualTo(value);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"declined", "closed"})
    void otherwiseOnlyItsCodeAndMessageDo(String how) {
        assertThat(bothWays("/till/undeclared?how=" + how)).allSatisfy(problem -> {
            assertThat(problem.path("code").asString()).isEqualTo("CONFLICT");
            assertThat(problem.propertyNames()).doesNotContain("reason", "details");
        });
    }

    @Test
    void aProblemTravelsOnWithItsMembers() {
        assertThat(bothWays("/till/undeclared?how=problem")).allSatisfy(problem -> {
            assertThat(problem.path("type").asString()).isEqualTo("urn:problem:no-credit");
            assertThat(problem.path("balance").asInt()).isEqualTo(30);
        });
    }
}
