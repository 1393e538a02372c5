package dev.nexus.graphql.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import graphql.ExecutionInput;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.util.unit.DataSize;

class DocumentCacheLimitTests {

    private final DocumentCache cache = new DocumentCache(DataSize.ofKilobytes(512));
    private int parsed;

    @Test
    void documentsThatFillItAreAllKept() {
        assertThat(parsedAgain(0)).isZero();
    }

    @Test
    void oneCharacterMorePushesADocumentOut() {
        assertThat(parsedAgain(1)).isPositive();
    }

    private int parsedAgain(int excess) {
        List<String> texts = IntStream.range(0, 8)
                .mapToObj(i -> String.valueOf(i).repeat(64 * 1024 + (i == 0 ? excess : 0)))
                .toList();
        texts.forEach(this::ask);
        parsed = 0;
        texts.forEach(this::ask);
        return parsed;
    }

    private void ask(String text) {
        cache.getDocumentAsync(ExecutionInput.newExecutionInput(text).build(), input -> {
                    parsed++;
                    return new PreparsedDocumentEntry(Document.newDocument().build());
                })
                .join();
    }
}
