package dev.nexus.core.bytes;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells which Unicode encoding an editor saved a file in. */
public final class FileEncoding {

    private FileEncoding() {}

    /** With no byte order mark, UTF-16 still shows by the zero beside an ASCII character. */
    public static Charset of(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
