package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.ErrorCode;
import dev.nexus.support.OnBothHosts;
import graphql.introspection.IntrospectionQuery;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@OnBothHosts
class ErrorsTests extends ZooTests {

    @ParameterizedTest
    @EnumSource(ErrorCode.class)
    void aFailureHasItsCodeAndPath(ErrorCode code) {
        JsonNode error = client.error("{ fail(code: " + code + ") }");

        assertThat(error.at("/extensions/code").asString()).isEqualTo(code.name());
        assertThat(error.get("message").asString())
                .isEqualTo(code == ErrorCode.INTERNAL ? "Internal error" : "100% refused");
        assertThat(error.get("path")).isEqualTo(json("['fail']"));
        assertThat(error.at("/extensions/traceId").asString("")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ broken { fine secret } }", "{ nothing }"})
    void aValueThatCannotBeGivenIsInternal(String query) {
        JsonNode error = client.error(query);

        assertThat(error.get("message").asString()).isEqualTo("Internal error");
        assertThat(error.at("/extensions/code").asString()).isEqualTo("INTERNAL");
    }

    static Stream<Arguments> badArguments() {
        String hire =
                "mutation($a: AddressInput!, $d: [Diet!]!) { hire(full_name: \"x\", address: $a, diets: $d) { diets } }";
        String pay = "query($p: PaymentInput!) { pay(payment: $p) { __typename } }";
        return Stream.of(
                Arguments.of("{ animal { id } }", "{}", "{id: ['is required']}"),
                Arguments.of("{ animal(id: null) { id } }", "{}", "{id: ['must not be null']}"),
                Arguments.of("{ animal(id: 1, size: 2) { id } }", "{}", "{size: ['is not a known property']}"),
                Arguments.of("{ animal(id: 3000000000) { id } }", "{}", "{id: ['is out of range']}"),
                Arguments.of(
                        "{ ...f } fragment f on Query { animal(id: \"x\") { id } }",
                        "{}",
                        "{id: ['must be an integer']}"),
                Arguments.of("query($n: Int!) { animal(id: $n) { id } }", "{}", "{id: ['is required']}"),
                Arguments.of("query($n: Int!) { animal(id: $n) { id } }", "{n: {}}", "{id: ['must be an integer']}"),
                Arguments.of(
                        "query($n: Int) { animals(count: $n) { id } }", "{n: null}", "{count: ['must not be null']}"),
                Arguments.of("{ animals { enclosure(prefix: 1) } }", "{}", "{prefix: ['must be a string']}"),
                Arguments.of(
                        "mutation { hire(address: {zip: \"12345\", floor: 1}, diets: []) { diets } }",
                        "{}",
                        "{'full-name': ['is required']}"),
                Arguments.of(
                        hire,
                        "{a: {zip: '1', floor: 1}, d: []}",
                        "{'address.zip': ['size must be between 5 and 2147483647']}"),
                Arguments.of(
                        hire,
                        "{a: {floor: 'top'}, d: ['MEAT', 'FISH']}",
                        "{'address.zip': ['is required'], 'address.floor': ['must be an integer'], 'diets[1]': ['must be one of plants_only, MEAT']}"),
                Arguments.of(
                        "{ pay(payment: {}) { __typename } }",
                        "{}",
                        "{payment: ['must have exactly one of card, cash']}"),
                Arguments.of(
                        pay,
                        "{p: {card: {number: '4'}, cash: {}}}",
                        "{payment: ['must have exactly one of card, cash']}"),
                Arguments.of(pay, "{p: {card: null}}", "{payment: ['must not be null']}"),
                Arguments.of(pay, "{p: {card: {}}}", "{'payment.Card.number': ['is required']}"));
    }

    @ParameterizedTest
    @MethodSource
    void badArguments(String query, String variables, String faults) {
        JsonNode error = client.error(query, variables);

        assertThat(error.at("/extensions/code").asString("")).as("%s", error).isEqualTo("INVALID_INPUT");
        assertThat(error.at("/extensions/errors")).as("%s", error).isEqualTo(json(faults));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ animal(",
                "{ unicorn }",
                "{ ...a } fragment a on Query { ...a }",
                "query a { nothing } query b { nothing }"
            })
    void anInvalidDocumentIsInvalidInput(String query) {
        JsonNode response = client.execute(query, "{}");

        assertThat(response.at("/errors/0/extensions/code").asString(""))
                .as("%s", response)
                .isEqualTo("INVALID_INPUT");
    }

    @Test
    void depthIsLimited() {
        assertThat(client.data(nested(20)).has("animal")).isTrue();
        assertTooLarge(nested(21), "deeper than the limit of 20");
    }

    private static String nested(int depth) {
        return "{ animal(id: 1) {" + " parent {".repeat(depth - 2) + " id" + " }".repeat(depth);
    }

    @Test
    void fieldsAreLimited() {
        assertThat(client.data(wide(2000)).get("animal")).hasSize(1999);
        assertTooLarge(wide(2001), "more fields than the limit of 2000");
    }

    private static String wide(int fields) {
        return IntStream.range(1, fields)
                .mapToObj(i -> "f" + i + ": id")
                .collect(Collectors.joining(" ", "{ animal(id: 1) {", "} }"));
    }

    @Test
    void fragmentsThatDoubleAreCountedWithoutBeingExpanded() {
        String fragments = IntStream.range(0, 100)
                .mapToObj(i -> "fragment f%d on Animal { ...f%d ...f%<d }".formatted(i, i + 1))
                .collect(Collectors.joining(" "));

        assertTooLarge("{ animal(id: 1) { ...f0 } } fragment f100 on Animal { id } " + fragments, "more fields");
    }

    @Test
    void standardIntrospectionIsWithinTheLimits() {
        assertThat(client.data(IntrospectionQuery.INTROSPECTION_QUERY).at("/__schema/types"))
                .isNotEmpty();
    }

    private void assertTooLarge(String query, String message) {
        JsonNode error = client.error(query);
        assertThat(error.at("/extensions/code").asString()).isEqualTo("TOO_LARGE");
        assertThat(error.get("message").asString()).contains(message);
    }
}
