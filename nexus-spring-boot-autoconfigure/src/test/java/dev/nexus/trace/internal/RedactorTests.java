package dev.nexus.trace.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RedactorTests {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Authorization: Bearer abc.def-123 was refused | Authorization: [redacted] was refused
            sent Basic YWxhZGRpbjpvcGVu                   | sent [redacted]
            Basic authentication failed                   | Basic authentication failed
            got eyJhbGciOi.eyJzdWIi.c2ln, sadly           | got [redacted], sadly
            Login[user=ann, password=open, stay=true]     | Login[user=ann, password=[redacted], stay=true]
            {"apiKey": "two words", "n": 1}               | {"apiKey": [redacted], "n": 1}
            GET /a?client_secret=s3&page=2                | GET /a?client_secret=[redacted]&page=2
            postgres://app:pa55@db:5432/shop              | postgres://app:[redacted]@db:5432/shop
            The token is not valid                        | The token is not valid
            """)
    void whatLooksLikeACredentialIsStruckOut(String text, String cleaned) {
        assertThat(Redactor.PATTERNS.clean(text)).isEqualTo(cleaned);
    }

    @Test
    void cutLeavesNoPartOfASecret() {
        String text = "x".repeat(995) + "known/secret " + "y".repeat(1_000_000);

        assertThat(new Redactor(List.of("known/secret")).clean(text))
                .hasSize(1001)
                .doesNotContain("known");
        assertThat(new Redactor(List.of("known/secret")).clean("/a/known%2Fsecret"))
                .isEqualTo("/a/[redacted]");
    }

    @Test
    void stackOfCausesInACycleEnds() {
        Exception first = new Exception("first");
        first.initCause(new Exception("second", first));

        assertThat(Redactor.PATTERNS.stack(first).lines().filter(line -> line.startsWith("Caused by")))
                .hasSize(4);
    }
}
