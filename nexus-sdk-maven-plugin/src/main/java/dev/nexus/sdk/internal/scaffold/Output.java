package dev.nexus.sdk.internal.scaffold;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that a goal is about to write, and what it has to say about them. */
public final class Output {

    private final Path folder;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    Output(Path folder) {
        this.folder = folder;
    }

    void add(String path, String text) {
        add(path, text.getBytes(StandardCharsets.UTF_8));
    }

    void add(String path, byte[] bytes) {
        files.put(path, bytes);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Writes every file or, after a failure, puts everything back. Returns the paths of those that changed. */
    public List<String> write() throws IOException {
        List<String> written = new ArrayList<>();
        Deque<Closeable> undo = new ArrayDeque<>();
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (write(folder.resolve(file.getKey()), file.getValue(), undo)) {
                    written.add(file.getKey());
                }
            }
            return written;
        } catch (IOException failure) {
            for (Closeable step : undo) {
                try {
                    step.close();
                } catch (IOException e) {
                    failure.addSuppressed(e);
                }
            }
            throw failure;
        }
    }

    private static boolean write(Path file, byte[] bytes, Deque<Closeable> undo) throws IOException {
        if (Files.exists(file)) {
            byte[] before = Files.readAllBytes(file);
            if (Arrays.equals(before, bytes)) {
                return false;
            }
            undo.push(() -> Files.write(file, before));
        } else {
            createFolder(file.getParent(), undo);
            Files.createFile(file);
            undo.push(() -> Files.delete(file));
        }
        Files.write(file, bytes);
        return true;
    }

    private static void createFolder(@Nullable Path folder, Deque<Closeable> undo) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolder(folder.getParent(), undo);
            Files.createDirectory(folder);
            undo.push(() -> Files.delete(folder));
        }
    }
}
