package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DocSamplesTests {

    private static final Path ROOT = Path.of("..");

    @TestFactory
    Stream<DynamicTest> everySampleAppearsInItsFile() throws IOException {
        List<DocSample> samples = new ArrayList<>();
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")) {
                    samples.addAll(DocSample.in(ROOT.relativize(page).toString(), Files.readString(page)));
                }
            }
        }
        assertThat(samples).isNotEmpty();
        return samples.stream()
                .map(sample -> dynamicTest(
                        sample.location(),
                        () -> assertThat(sample.missingFrom(Files.readString(ROOT.resolve(sample.source()))))
                                .as("lines of the sample at %s that are not in %s", sample.location(), sample.source())
                                .isEmpty()));
    }

    @Test
    void sampleMaySkipLinesOnlyAtAGap() {
        String code = "  a();\n\n  b();\n  c();\n";

        assertThat(sample("a();\nb();").missingFrom(code)).isEmpty();
        assertThat(sample("a();\n  // ...\nc();").missingFrom(code)).isEmpty();
        assertThat(sample("a();\nc();").missingFrom(code)).contains(List.of("a();", "c();"));
        assertThat(sample("c();\n// ...\na();").missingFrom(code)).contains(List.of("a();"));
    }

    @Test
    void markerWithoutABlockIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DocSample.in("page.md", "<!-- sample: A.java -->\ntext"))
                .withMessageContaining("page.md:1");
    }

    private static DocSample sample(String lines) {
        return DocSample.in("page.md", "<!-- sample: A.java -->\n```java\n" + lines + "\n```")
                .get(0);
    }
}
