package dev.nexus.client.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.manifest.Manifest;
import dev.nexus.client.internal.manifest.ManifestJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreakingChangesTests {

    private static final String SENDS = ", args: {kind: 'object', object: {fields: [{name: 'pet', type: PET}]}}";
    private static final String RECEIVES = ", return: PET";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type: TEXT                        | type: TEXT, optional: true         |                          | may now be missing
            type: TEXT, optional: true        | type: TEXT                         | is now required          |
            type: TEXT                        | type: NULLABLE                     |                          | may now be null
            type: NULLABLE                    | type: TEXT                         | may not be null any more |
            type: INT                         | type: LONG                         |                          | changed from integer (int32) to integer (int64)
            type: LONG                        | type: INT                          | changed from integer (int64) to integer (int32) |
            type: TEXT                        | type: PET                          | changed from string to Pet | changed from string to Pet
            type: TEXT                        | type: {kind: 'any'}                |                          | changed from string to any
            type: INT, constraints: {maximum: 9} | type: INT, constraints: {maximum: 5} | changed maximum from 9 to 5 |
            type: INT, constraints: {minimum: 9} | type: INT, constraints: {exclusiveMinimum: 5} |             |
            type: INT, constraints: {minimum: 0} | type: INT, constraints: {exclusiveMinimum: 0} | has the new constraint exclusiveMinimum 0 |
            type: TEXT                        | type: TEXT, constraints: {minSize: 0, email: true} | has the new constraint email |
            type: TEXT, constraints: {maxSize: 3} | type: TEXT, description: 'Free'  |                          |
            """)
    void changedFieldBreaksOnlyInItsDirection(String before, String after, String sent, String received) {
        String old = "fields: [{name: 'a', " + before + "}]";
        String current = "fields: [{name: 'a', " + after + "}]";

        assertThat(changes(SENDS, old, current)).isEqualTo(lines("Pet.a: ", sent));
        assertThat(changes(RECEIVES, old, current)).isEqualTo(lines("Pet.a: ", received));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fields: []                         | fields: [{name: 'a', type: TEXT}]  | .a: is new and required |
            fields: []                         | fields: [{name: 'a', type: TEXT, optional: true}] |          |
            fields: [{name: 'a', type: TEXT}]  | fields: []                         | .a: was removed         | .a: was removed
            fields: [{name: 'a', type: PET}]   | fields: [{name: 'a', type: PET}]   |                         |
            fields: [], values: []             | fields: [], values: [{value: 'A'}] |                         | : may now be the unknown value A
            fields: [], values: [{value: 'A'}] | fields: [], values: []             | : stopped accepting the value A |
            fields: [], variants: []           | fields: [], variants: [{ref: 'Cat'}] |                       | : may now be the unknown variant Cat
            fields: [], variants: [{ref: 'Cat'}] | fields: [], variants: []         | : stopped accepting the variant Cat |
            fields: [], computed: [{name: 'a', type: INT}] | fields: []             |                         | .a: was removed
            fields: [], tag: {value: 'a'}      | fields: [], tag: {value: 'b'}      | : changed its tag       | : changed its tag
            """)
    void changedTypeBreaksOnlyInItsDirection(String before, String after, String sent, String received) {
        assertThat(changes(SENDS, before, after)).isEqualTo(lines("Pet", sent));
        assertThat(changes(RECEIVES, before, after)).isEqualTo(lines("Pet", received));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            authRequired: true                  | : now needs a signed-in caller
            requiresPerm: ['pets:write']        | : now needs the permission pets:write
            headers: [{name: 'X-A', type: TEXT}] | , header X-A: is new and required
            args: {kind: 'object', object: {fields: [{name: 'a', type: INT}]}} | , argument a: is new and required
            """)
    void newDemandOfAnEndpointBreaks(String demand, String change) {
        assertThat(BreakingChanges.between(manifest("", "fields: []"), manifest(", " + demand, "fields: []")))
                .containsExactly("POST /pets" + change);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ONE      | TWO      |                                  | : may now be the unknown value 2
            TWO      | ONE      | : stopped accepting the value 2  |
            INT      | TWO      | : now accepts only 1, 2          |
            TWO      | INT      |                                  | : may now have any value
            ONE_KEY  | TWO_KEYS |                                  |
            TWO_KEYS | ONE_KEY  | .y: was removed                  | .y: was removed
            ANY_KEYS | TWO_KEYS | : now accepts only the keys x, y |
            TWO_KEYS | ANY_KEYS |                                  |
            """)
    void changedNumbersAndKeysBreakOnlyInTheirDirection(String before, String after, String sent, String received) {
        assertThat(changes(SENDS, exact(before), exact(after))).isEqualTo(lines("Pet.a", sent));
        assertThat(changes(RECEIVES, exact(before), exact(after))).isEqualTo(lines("Pet.a", received));
    }

    @ParameterizedTest
    @CsvSource({"INT, TWO", "ANY_KEYS, TWO_KEYS"})
    void numbersAndKeysThatAnOlderManifestCouldNotListBreakNothing(String before, String after) {
        Manifest released = ManifestJson.read(
                ManifestJson.compact(manifest(SENDS + RECEIVES, exact(before))).replace(",\"exactTypes\":true", ""));
        assertThat(BreakingChanges.between(released, manifest(SENDS + RECEIVES, exact(after))))
                .isEmpty();
    }

    private static String exact(String type) {
        String numbers = "{kind: 'primitive', primitive: 'integer', format: 'int32', values: [%s]}";
        String keys = "{kind: 'map', of: TEXT, keyOf: {kind: 'primitive', primitive: 'string', values: [%s]}}";
        return "fields: [{name: 'a', type: %s}]"
                .formatted(
                        switch (type) {
                            case "ONE" -> numbers.formatted("1");
                            case "TWO" -> numbers.formatted("1, 2");
                            case "ONE_KEY" -> keys.formatted("'x'");
                            case "TWO_KEYS" -> keys.formatted("'x', 'y'");
                            case "ANY_KEYS" -> "{kind: 'map', of: TEXT, keyOf: TEXT}";
                            default -> type;
                        });
    }

    @Test
    void pathVariableWasNeverOptionalButAWholeBodyIsAnotherForm() {
        String args =
                ", path: '/pets/:a', args: {kind: 'object', object: {fields: [{name: 'a', type: INT%s}, {name: 'b', type: INT%s}]}}";
        Manifest loose = manifest(args.formatted(", optional: true", ""), "fields: []");

        assertThat(BreakingChanges.between(loose, manifest(args.formatted("", ""), "fields: []")))
                .isEmpty();
        assertThat(BreakingChanges.between(loose, manifest(args.formatted("", ", in: 'body'"), "fields: []")))
                .containsExactly("POST /pets/:a: takes another form of body");
    }

    @Test
    void droppedGuardsAndHeadersAndANewResultBreakNothing() {
        Manifest strict =
                manifest(", authRequired: true, requiresPerm: ['a'], headers: [{name: 'X', type: TEXT}]", "fields: []");

        assertThat(BreakingChanges.between(strict, manifest(RECEIVES, "fields: []")))
                .isEmpty();
    }

    @Test
    void removedEventAndMovedTokenBreak() {
        String shell = "{version: 'client.v1', basePath: '', services: [], endpoints: [], crud: [], refs: {}, %s}";
        Manifest before = read(
                shell.formatted(
                        "auth: {strategy: 'bearer'}, ws: [{path: '/s', service: 's', messages: [], events: [{type: 'sold'}]}]"));
        Manifest after = read(shell.formatted("auth: {strategy: 'cookie', cookieName: 'id'}, ws: []"));

        assertThat(BreakingChanges.between(before, after))
                .containsExactly("event sold on /s: was removed", "auth: stopped accepting a token as bearer");
    }

    private static List<String> lines(String prefix, String change) {
        return change == null ? List.of() : List.of(prefix + change);
    }

    private static List<String> changes(String use, String before, String after) {
        return BreakingChanges.between(manifest(use, before), manifest(use, after));
    }

    private static Manifest manifest(String endpoint, String pet) {
        return read("""
                {version: 'client.v1', exactTypes: true, basePath: '', services: [], ws: [], crud: [], refs: {Pet: {%s}}, endpoints: [
                  {service: 's', module: 'm', transport: 'rest', method: 'POST', path: '/pets', name: 'n', operation: 'o'%s}]}
                """.formatted(pet, endpoint));
    }

    private static Manifest read(String shorthand) {
        return ManifestJson.read(shorthand
                .replace("PET", "{kind: 'ref', ref: 'Pet'}")
                .replace("TEXT", "{kind: 'primitive', primitive: 'string'}")
                .replace("NULLABLE", "{kind: 'primitive', primitive: 'string', optional: true}")
                .replace("INT", "{kind: 'primitive', primitive: 'integer', format: 'int32'}")
                .replace("LONG", "{kind: 'primitive', primitive: 'integer', format: 'int64'}")
                .replaceAll("(\\w+): ", "'$1': ")
                .replace('\'', '"'));
    }
}
