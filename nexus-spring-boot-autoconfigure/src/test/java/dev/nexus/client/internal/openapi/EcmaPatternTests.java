package dev.nexus.client.internal.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EcmaPatternTests {

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            cat|dog -> ^(?:cat|dog)$
            [0-9]{5}(?:-\\d{4})? -> ^(?:[0-9]{5}(?:-\\d{4})?)$
            \\p{Alpha}[\\p{Digit}_]* -> ^(?:[A-Za-z][0-9_]*)$
            \\p{Lu}\\@\\-\\. -> ^(?:\\p{Lu}@-\\.)$
            [\\w-.]+? -> ^(?:[\\w\\-.]+?)$
            [^]a]b] -> ^(?:[^\\]a]b\\])$
            """)
    void patternIsAnchoredAndRespelled(String java, String ecma) {
        assertThat(EcmaPattern.of(java)).contains(ecma);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?i)a", "a++", "a{2}+", "(?>a)", "[a-z&&[^b]]", "\\Qa.b\\E", "\\p{IsLatin}", "\\Aa\\z"})
    void syntaxThatOnlyJavaHasGivesNoPattern(String java) {
        assertThat(EcmaPattern.of(java)).isEmpty();
    }
}
