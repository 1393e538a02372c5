package dev.nexus.client.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.client.internal.manifest.TypeRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DefaultsTests {

    @ParameterizedTest
    @CsvSource({"string, 7, \"7\"", "integer, ' 7', 7", "number, 0.25, 0.25", "boolean, on, true", "integer, '', none"})
    void defaultHasItsArgumentsType(String primitive, String text, String json) {
        assertThat(defaultOf(text, primitive(primitive))).isEqualTo(json);
    }

    @Test
    void listTakesOneValueOrAnArray() {
        TypeRef list = new TypeRef("array", null, null, null, primitive("integer"), null, null, false);

        assertThat(defaultOf("1", list)).isEqualTo("[1]");
        assertThat(defaultOf("[1, 2]", list)).isEqualTo("[1,2]");
    }

    private static String defaultOf(String text, TypeRef type) {
        return Defaults.of(text, type, plain -> plain.primitive() != null)
                .map(JsonNode::toString)
                .orElse("none");
    }

    private static TypeRef primitive(String name) {
        return new TypeRef("primitive", name, null, null, null, null, null, false);
    }
}
