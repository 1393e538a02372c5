package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.support.OnBothHosts;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@OnBothHosts
class ValuesTests extends ZooTests {

    @Test
    void namesThatGraphQlCannotSpellAreConvertedBothWays() {
        assertThat(client.data("""
                mutation { hire(full_name: "Zoë", address: {zip: "12345", floor: 1}, diets: [plants_only, MEAT]) {
                  full_name diets } }""")).isEqualTo(json("{hire: {full_name: 'Zoë', diets: ['plants_only', 'MEAT']}}"));
    }

    @Test
    void anAbsentValueIsNullEvenIfJacksonLeavesOutNulls() {
        assertThat(client.data("{ none: animal(id: -1) { id } animal(id: 1) { parent { id } } }"))
                .isEqualTo(json("{none: null, animal: {parent: null}}"));
    }

    @Test
    void scalarsComeBackAsJacksonWritesThem() {
        String values = """
                {big: 9007199254740993, price: 12345678901234567.10, id: "123e4567-e89b-12d3-a456-426614174000",
                 at: "2026-01-31T09:30:00.123456789Z", days: ["2026-02-01"], local: "31.01.2026",
                 extra: {list: [1, null, 2.5, {deep: true}]}}""";
        String selection = "{ big price id at days local extra }";

        JsonNode literal = client.data("{ values(values: " + values + ") " + selection + " }");
        JsonNode variable =
                client.data("query($v: ValuesInput!) { values(values: $v) " + selection + " }", "{v: " + values + "}");

        assertThat(literal.get("values")).isEqualTo(json(values));
        assertThat(variable).isEqualTo(literal);
    }

    @Test
    void anOmittedArgumentDiffersFromNull() {
        assertThat(client.data(
                        "mutation($unset: String, $none: String) { a: rename b: rename(name: null) c: rename(name: $unset) d: rename(name: $none) }",
                        "{none: null}"))
                .isEqualTo(json("{a: 'omitted', b: 'given null', c: 'omitted', d: 'given null'}"));
    }

    @Test
    void variantsThatShareFieldsAreAnInterface() {
        assertThat(client.data("""
                { tickets(tickets: [{day: {price: 5, date: "Monday"}}, {season: {price: 50}}]) {
                  kind price doubled ... on Day { date } } }""")).isEqualTo(json("""
                        {tickets: [{kind: 'Day', price: 5, doubled: 10, date: 'Monday'}, {kind: 'Season', price: 50, doubled: 100}]}"""));
    }

    @Test
    void otherVariantsAreAUnion() {
        assertThat(client.data("""
                { card: pay(payment: {card: {number: "4"}}) { ... on Card { number } } cash: pay(payment: {cash: {}}) { __typename } }""")).isEqualTo(json("{card: {number: '4'}, cash: {__typename: 'Cash'}}"));
    }

    @Test
    void aBatchedFieldIsCalledOncePerSetOfArguments() {
        JsonNode data = client.data("{ animals { enclosure again: enclosure west: enclosure(prefix: \"W\") call } }");

        assertThat(data.at("/animals/0")).isEqualTo(json("{enclosure: 'E1', again: 'E1', west: 'W1', call: 'No. 1!'}"));
        assertThat(data.at("/animals/1/enclosure").isNull()).isTrue();
        assertThat(zoo.batches).containsExactlyInAnyOrder("E[1, 2, 3]", "W[1, 2, 3]");
    }

    @Test
    void aFailedBatchFailsOnlyItsOwnFields() {
        JsonNode response = client.execute("{ animals(count: 1) { enclosure bad: enclosure(prefix: \"\") } }", "{}");

        assertThat(response.get("data")).isEqualTo(json("{animals: [{enclosure: 'E1', bad: null}]}"));
        assertThat(response.at("/errors/0/path")).isEqualTo(json("['animals', 0, 'bad']"));
        assertThat(response.at("/errors/0/extensions/code").asString()).isEqualTo("CONFLICT");
    }
}
