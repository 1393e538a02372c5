package dev.nexus.client.internal.dump;

import dev.nexus.core.bytes.FileEncoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file's text, with what it takes to write the same bytes again. */
record TextFile(Path path, String text, Charset charset, boolean byteOrderMark) {

    private static final int MAX_MEGABYTES = 64;
    private static final String MARK = "\uFEFF";

    static TextFile utf8(Path path, String text) {
        return new TextFile(path, text, StandardCharsets.UTF_8, false);
    }

    /** Returns null if there is no such file. */
    static @Nullable TextFile read(Path path) {
        if (!Files.exists(path)) {
            return null;
        }
        try {
            if (Files.size(path) > MAX_MEGABYTES << 20) {
                throw new DumpException("Cannot read %s: it is larger than %d MB.".formatted(path, MAX_MEGABYTES));
            }
            return decode(path, Files.readAllBytes(path));
        } catch (IOException ex) {
            throw failure("read", path, ex);
        }
    }

    private static TextFile decode(Path path, byte[] bytes) {
        Charset charset = FileEncoding.of(bytes);
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            boolean marked = text.startsWith(MARK);
            return new TextFile(path, marked ? text.substring(1) : text, charset, marked);
        } catch (CharacterCodingException ex) {
            // Latin-1 gives every byte back as it was, whichever code page the file is really in.
            return new TextFile(
                    path, new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, false);
        }
    }

    TextFile withText(String changed) {
        return new TextFile(path, changed, charset, byteOrderMark);
    }

    /** Tells whether this is the given text in UTF-8, whichever line endings a checkout gave it. */
    boolean says(String expected) {
        return charset.equals(StandardCharsets.UTF_8)
                && text.replace("\r\n", "\n").equals(expected.replace("\r\n", "\n"));
    }

    /** Replaces the file in one step, so that a watcher never sees half of it. Links and permissions stay. */
    void write() {
        try {
            boolean exists = Files.exists(path);
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
            Path folder = draft.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.write(
                        draft, ((byteOrderMark ? MARK : "") + text).getBytes(charset), StandardOpenOption.CREATE_NEW);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException ex) {
            throw failure("write", path, ex);
        }
    }

    static DumpException failure(String verb, Path path, IOException ex) {
        String reason = ex.getMessage();
        if (ex instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (ex instanceof FileAlreadyExistsException inTheWay) {
            reason = inTheWay.getFile() + " is not a folder";
        } else if (ex instanceof FileSystemException refused && refused.getReason() != null) {
            reason = refused.getReason();
        }
        return new DumpException("Cannot %s %s: %s.".formatted(verb, path, reason), ex);
    }
}
