package dev.nexus.client.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DumpLimitTests {

    @TempDir
    Path folder;

    @Test
    void extendsIsFollowedThrough50Files() throws IOException {
        Files.writeString(folder.resolve("1.json"), "{}");
        for (int i = 2; i <= 51; i++) {
            Files.writeString(folder.resolve(i + ".json"), "{\"extends\": \"./%d.json\"}".formatted(i - 1));
        }

        assertThat(lineageOf("50.json")).hasSize(50);
        assertThatThrownBy(() -> lineageOf("51.json")).hasMessageContaining("more than 50 files");
    }

    @Test
    void fileOf64MegabytesIsRead() throws IOException {
        assertThat(read(64 << 20).text().length()).isEqualTo(64 << 20);
        assertThatThrownBy(() -> read((64 << 20) + 1)).hasMessageContaining("larger than 64 MB");
    }

    private List<Tsconfig> lineageOf(String name) {
        return Tsconfig.of(Objects.requireNonNull(TextFile.read(folder.resolve(name))))
                .lineage(new ArrayList<>());
    }

    private TextFile read(int size) throws IOException {
        Path path = folder.resolve("client.js");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(size);
            file.writeBytes("export {};");
        }
        return Objects.requireNonNull(TextFile.read(path));
    }
}
