package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class OutputLimitTests {

    private static final String LONGEST = "x".repeat(64 * 1024);

    @Test
    void lineOf64KilobytesStaysOneLine() {
        assertThat(copied(LONGEST + "\nnext\n")).isEqualTo("a | " + LONGEST + "\na | next\n");
    }

    @Test
    void oneByteMoreBreaksIt() {
        assertThat(copied(LONGEST + "y\n")).isEqualTo("a | " + LONGEST + "\na | y\n");
    }

    private static String copied(String text) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        byte[] input = text.getBytes(StandardCharsets.UTF_8);
        new PrefixedOutput(new ByteArrayInputStream(input), "a | ", new PrintStream(output), url -> {}).run();
        return output.toString(StandardCharsets.UTF_8);
    }
}
